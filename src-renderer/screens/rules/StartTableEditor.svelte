<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { StartTable } from '../../../src-shared/rules/rule-book.ts';
  import { clockText, DAY } from '../../../src-shared/schedule/clock.ts';
  import Button from '../../components/Button.svelte';
  import UnitInput from '../../components/UnitInput.svelte';
  import { LENGTH, TIME } from '../../units.ts';
  import type { RuleEditor } from './editor.svelte.ts';
  import { valueAt } from './form.ts';
  import { widthOf, withLimit, withNewRow, withoutRow, withStart, withWidth } from './start-table.ts';

  const MOST_SECTORS = 12;
  let { path, label, editor }: { path: string; label: string; editor: RuleEditor } = $props();
  let refusal = $state<string | null>(null);
  const table = $derived(valueAt(editor.rules, path) as StartTable);
  const width = $derived(widthOf(table));
  const headings = $derived(
    Array.from({ length: width }, (_, at) =>
      width === 1 ? 'Limit' : `${at + 1}${at === width - 1 ? '+' : ''} ${at === 0 ? 'sector' : ''}`.trim(),
    ),
  );
  const onrefusal = (reason: string | null): void => void (refusal = reason);
</script>

{#if table.length > 0}
  <table class="form-table" aria-label={label}>
    <thead>
      <tr>
        <th>Report from</th>
        <th>To</th>
        {#each headings as heading}<th>{heading}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each withWidth(table, width) as { from, limits }, row (from)}
        <tr>
          <td class="cell">
            <UnitInput
              aria-label="Start of row {row + 1}"
              bare
              unit={TIME}
              disabled={row === 0}
              saved={from}
              onsave={(start) => editor.set(path, (now: StartTable) => withStart(now, row, start))}
              {onrefusal}
            />
          </td>
          <td class="muted numeric until">{clockText((table[row + 1]?.from ?? DAY) - 1)}</td>
          {#each limits as limit, column}
            <td class="cell">
              <UnitInput
                aria-label="From {clockText(from)}, {column + 1} {column === 0 ? 'sector' : 'sectors'}"
                bare
                unit={LENGTH}
                saved={limit}
                onsave={(typed) => editor.set(path, (now: StartTable) => withLimit(now, row, column, typed))}
                {onrefusal}
              />
            </td>
          {/each}
          <td>
            <Button
              variant="quiet"
              icon={X}
              label="Remove the row from {clockText(from)}"
              onclick={() => editor.attempt(path, (now: StartTable) => withoutRow(now, row))}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
<div class="cluster">
  <Button icon={Plus} onclick={() => editor.attempt(path, withNewRow)}>
    {table.length === 0 ? 'Set a limit' : 'Add a time band'}
  </Button>
  {#if table.length > 0}
    {@const resize = (by: number) => editor.attempt(path, (now: StartTable) => withWidth(now, width + by))}
    <Button icon={Plus} disabled={width >= MOST_SECTORS} onclick={() => resize(1)}>Add a sector</Button>
    <Button icon={Minus} disabled={width === 1} onclick={() => resize(-1)}>Remove a sector</Button>
  {/if}
  {#if refusal}<p class="small" role="alert">{refusal}</p>{/if}
</div>

<style>
  .cell {
    width: 72px;
  }
  .until {
    padding: 0 9px 0 var(--space-1);
    text-align: right;
  }
  thead th {
    padding-right: 9px;
    white-space: nowrap;
    text-align: right;
  }
  p {
    color: var(--bad);
  }
</style>
