<!-- @component What was decided, and the first records as they were understood. -->
<script lang="ts">
  import type { Preview } from '../../../src-shared/import/preview.ts';
  import ToneIcon from '../../components/ToneIcon.svelte';
  import { formatCount } from '../../format.ts';
  import PlainTable from './PlainTable.svelte';

  let { preview }: { preview: Preview } = $props();

  const most = $derived(preview.samples.length > 1 ? 6 : Infinity);
</script>

{#if preview.decisions.length > 0}
  <ul aria-label="Decisions">
    {#each preview.decisions as { file, message }}
      <li>
        <ToneIcon tone="neutral" size={15} />
        <p class="grow">
          {message}
          {#if file !== null && preview.sources.length > 1}<span class="muted">({file})</span>{/if}
        </p>
      </li>
    {/each}
  </ul>
{/if}
{#each preview.samples as { title, count, headers, rows }}
  <section>
    <h3>
      {title}
      <span class="muted">
        {count > Math.min(most, rows.length) ? `first ${Math.min(most, rows.length)} of ` : ''}{formatCount(
          count,
        )}
      </span>
    </h3>
    <PlainTable label={title} {headers}>
      {#each rows.slice(0, most) as row}
        <tr>
          {#each row as cell}<td title={cell.length > 40 ? cell : undefined}>{cell}</td>{/each}
        </tr>
      {/each}
    </PlainTable>
  </section>
{:else}
  <p class="muted">The rows appear here once the questions and errors are settled.</p>
{/each}

<style>
  ul {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 2px 0;
    overflow-wrap: anywhere;
  }
  h3 {
    margin-bottom: var(--space-2);
  }
  h3 span {
    margin-left: var(--space-1);
    font-weight: 400;
  }
</style>
