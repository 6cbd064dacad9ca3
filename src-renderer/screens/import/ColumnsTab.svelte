<!-- @component What each column of a table was read as, for the user to correct. -->
<script lang="ts">
  import { FIELDS } from '../../../src-shared/import/fields.ts';
  import type { Preview } from '../../../src-shared/import/preview.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import type { Intake } from './intake.svelte.ts';
  import PlainTable from './PlainTable.svelte';

  let { intake, preview }: { intake: Intake; preview: Preview } = $props();

  let picked = $state<string | null>(null);
  const tables = $derived(
    preview.sources.filter(({ columns, kind }) => columns.length > 0 && kind !== 'skip'),
  );
  const source = $derived(
    tables.find(({ name }) => name === picked) ??
      tables.find(({ name }) => preview.questions.some(({ file }) => file === name)) ??
      tables.at(0),
  );
  const fields = $derived(Object.entries(FIELDS).find(([kind]) => kind === source?.kind)?.[1] ?? {});

  /** Every column is pinned, so that correcting one never moves another. */
  function pin(column = -1, field = ''): void {
    if (source === undefined) return;
    const columns: Record<string, number | null> = Object.fromEntries(
      Object.keys(fields).map((each) => [each, null]),
    );
    for (const [at, each] of source.columns.entries())
      if (each.field !== null && at !== column) columns[each.field] = at + 1;
    if (field !== '') columns[field] = column + 1;
    picked = source.name;
    intake.chooseFor(source, { columns });
  }
</script>

{#if source}
  <div class="cluster">
    {#if tables.length > 1}
      <select
        aria-label="File"
        value={source.name}
        onchange={(event) => (picked = event.currentTarget.value)}
      >
        {#each tables as { name }}<option>{name}</option>{/each}
      </select>
    {/if}
    <label class="cluster grow">
      <input type="checkbox" bind:checked={intake.remembers} /> Remember my corrections for files with these headers
    </label>
    {#if preview.questions.some(({ file, topic }) => file === source.name && topic === 'columns')}
      <Button onclick={() => pin()}>These columns are right</Button>
    {/if}
    {#if source.isRemembered}<Badge label="Saved mapping" />{/if}
    {#if source.isRemembered || Object.keys(intake.choicesOf(source.name)?.columns ?? {}).length > 0}
      <Button onclick={() => intake.chooseFor(source, { kind: undefined, columns: {} })}>Detect again</Button>
    {/if}
  </div>
  {#if source.kind === null}<p class="muted">First choose what this file holds, under Files.</p>{/if}
  <PlainTable label="Columns" headers={['Column', 'Read as', 'First values']}>
    {#each source.columns as { header, field, samples }, column (`${source.name} ${column}`)}
      {@const name = header || `Column ${column + 1}`}
      <tr>
        <td class={{ muted: field === null }}>{name}</td>
        <td>
          <select
            aria-label="Read {name} as"
            class={{ muted: field === null }}
            disabled={source.kind === null}
            value={field ?? ''}
            onchange={(event) => pin(column, event.currentTarget.value)}
          >
            <option value="">Not used</option>
            {#each Object.entries(fields) as [value, label]}<option {value}>{label}</option>{/each}
          </select>
        </td>
        <td class="muted">{samples.filter((sample) => sample !== '').join('  ·  ')}</td>
      </tr>
    {/each}
  </PlainTable>
{/if}

<style>
  td select {
    width: 210px;
  }
</style>
