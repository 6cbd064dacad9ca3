<!-- @component Each file or sheet, with what it was taken to hold. -->
<script lang="ts">
  import { FILE_KINDS, type FileKind } from '../../../src-shared/import/choices.ts';
  import type { SourceView } from '../../../src-shared/import/preview.ts';
  import Button from '../../components/Button.svelte';
  import { formatCount, plural } from '../../format.ts';
  import type { Intake } from './intake.svelte.ts';

  let { intake, sources }: { intake: Intake; sources: readonly SourceView[] } = $props();

  const KINDS = {
    schedule: 'Schedule',
    pairings: 'Candidate pairings',
    flights: 'Flight list',
    plan: 'Existing plan',
    bases: 'Bases',
    crew: 'Crew list',
    skip: 'Leave out',
    model: 'Model',
  };
  const FEW = 6;
  let showsAll = $state(false);

  /** Of a month of day files, the first stands for the rest. */
  const listed = $derived(
    showsAll || sources.length <= FEW
      ? sources
      : sources.filter(
          ({ kind, name }, at) =>
            intake.choicesOf(name)?.kind || sources.findIndex((other) => other.kind === kind) === at,
        ),
  );

  /** A format with a fixed layout holds one kind only. */
  function kindsFor({ columns, kind, format }: SourceView): readonly (keyof typeof KINDS)[] {
    if (columns.length > 0) return FILE_KINDS;
    return format === 'Unreadable' || kind === null || kind === 'skip' ? ['skip'] : [kind, 'skip'];
  }

  /** A sheet goes by its own name, and a file by its name without the folder. */
  const shortName = (name: string): string =>
    / \[(.*)\]$/.exec(name)?.[1] ?? name.slice(name.lastIndexOf('/') + 1);

  function choose(source: SourceView, value: string): void {
    const kind = FILE_KINDS.find((each): each is FileKind => each === value);
    intake.chooseFor(source, { kind, columns: kind === undefined ? {} : undefined });
  }
</script>

<section class="stack">
  <h3>Files</h3>
  <ul class="stack">
    {#each listed as source}
      <li class="cluster">
        <div class="grow">
          <p class="truncate" title={source.name}>{shortName(source.name)}</p>
          <p class="small muted truncate">
            {source.format}{source.rows > 0 ? `, ${plural(source.rows, 'row')}` : ''}
          </p>
        </div>
        <select
          aria-label="What {source.name} holds"
          value={source.kind ?? ''}
          onchange={(event) => choose(source, event.currentTarget.value)}
        >
          {#if source.kind === null}<option value="">
              Not recognised
            </option>{:else if intake.choicesOf(source.name)?.kind}<option value="">Detect again</option>{/if}
          {#each kindsFor(source) as kind}<option value={kind}>{KINDS[kind]}</option>{/each}
        </select>
      </li>
    {/each}
  </ul>
  {#if listed.length < sources.length}
    <Button onclick={() => (showsAll = true)}>Show all {formatCount(sources.length)}</Button>
  {/if}
</section>

<style>
  section,
  ul {
    gap: var(--space-2);
  }
  select {
    flex: none;
    width: 148px;
  }
</style>
