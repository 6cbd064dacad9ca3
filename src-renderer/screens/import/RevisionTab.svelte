<!-- @component What a revised schedule changes. -->
<script lang="ts">
  import type { Revision } from '../../../src-shared/import/preview.ts';
  import Stat from '../../components/Stat.svelte';
  import Stats from '../../components/Stats.svelte';
  import { formatCount } from '../../format.ts';

  let { revision }: { revision: Revision } = $props();

  const lists = $derived([
    ...(revision.broken ? [{ title: 'Broken pairings', ...revision.broken }] : []),
    { title: 'Added', ...revision.added },
    { title: 'Retimed', ...revision.retimed },
    { title: 'Cancelled', ...revision.cancelled },
  ]);
</script>

<Stats>
  {#each lists as { title, count }}<Stat label={title} value={formatCount(count)} />{/each}
  <Stat label="Unchanged" value={formatCount(revision.unchanged)} />
</Stats>
<p class="muted">
  Times are UTC.{revision.broken
    ? ' Pairings are those of the latest plan, which stays as it is until you repair it or solve again.'
    : ''}
</p>
{#each lists.filter(({ count }) => count > 0) as { title, count, first }}
  <section>
    <h3>{title}</h3>
    <ul aria-label={title}>
      {#each first as sentence}<li>{sentence}</li>{/each}
      {#if count > first.length}<li class="muted">and {formatCount(count - first.length)} more</li>{/if}
    </ul>
  </section>
{/each}

<style>
  li {
    padding: 5px 0;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
</style>
