<!-- @component A sortable table that draws only the rows in view. With `onselect`, a click or an arrow key picks a row. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { sortRows } from './sort-rows.ts';
  import type { Column } from './types.ts';
  import { virtualRows } from './virtual-rows.svelte.ts';

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    /** Shown in place of rows when there are none. */
    empty?: string;
    isSelected?: (row: Row) => boolean;
    onselect?: (row: Row) => void;
    /** Enter, or a double click. */
    onopen?: (row: Row) => void;
    /** The Delete key. */
    ondelete?: (row: Row) => void;
  }
  let {
    label,
    rows,
    columns,
    empty = 'Nothing to show.',
    isSelected,
    onselect,
    onopen,
    ondelete,
  }: Props = $props();

  const ROW = 32;
  const id = $props.id();
  let scroller = $state<HTMLElement>();
  let sort = $state<{ title: string; sign: 1 | -1 } | null>(null);
  /** Where the arrow keys go on from once the selected row has been deleted. */
  let resumeAt = 0;

  const tracks = $derived(columns.map(({ width }) => width ?? 'minmax(80px, 1fr)').join(' '));
  const sorted = $derived.by(() => {
    const sortBy = columns.find(({ title }) => title === sort?.title)?.sortBy;
    if (!sort || !sortBy) return rows;
    return sortRows(rows, sortBy, sort.sign);
  });
  const selected = $derived(isSelected ? sorted.findIndex(isSelected) : -1);
  const view = virtualRows({
    scroller: () => scroller,
    count: () => sorted.length,
    rowHeight: ROW,
    headerHeight: ROW,
  });

  /** Scrolls to the selected row. */
  export function reveal(): void {
    if (selected >= 0) view.reveal(selected);
  }

  function cycleSort(title: string): void {
    if (sort?.title !== title) sort = { title, sign: 1 };
    else sort = sort.sign === 1 ? { title, sign: -1 } : null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!onselect || event.target !== scroller || sorted.length === 0) return;
    const action = { Enter: onopen, Delete: ondelete }[event.key];
    if (action && selected >= 0 && !event.ctrlKey && !event.metaKey) {
      // A dialog that Enter opens would otherwise take the same key as its own Save.
      event.preventDefault();
      resumeAt = selected;
      return action(sorted[selected]);
    }
    const page = Math.floor(scroller.clientHeight / ROW) - 1;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (step === undefined) return;
    event.preventDefault();
    const index = Math.max(
      0,
      Math.min(sorted.length - 1, selected < 0 ? resumeAt + step - Number(step > 0) : selected + step),
    );
    onselect(sorted[index]);
    view.reveal(index);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the table scrolls, so the keyboard must reach it) -->
<div
  bind:this={scroller}
  class="table grow"
  role={onselect ? 'grid' : 'table'}
  tabindex="0"
  aria-label={label}
  aria-rowcount={sorted.length + 1}
  aria-activedescendant={onselect && view.items.some(({ index }) => index === selected)
    ? `${id}-${selected}`
    : undefined}
  style:--tracks={tracks}
  style:--row="{ROW}px"
  {onkeydown}
>
  <div class="row head small muted" role="row" aria-rowindex={1}>
    {#each columns as { title, numeric, sortBy } (title)}
      {@const sign = sort?.title === title ? sort.sign : 0}
      <div
        role="columnheader"
        class:numeric
        aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
      >
        {#if sortBy}
          <button type="button" onclick={() => cycleSort(title)}>
            {title}{#if sign > 0}<ArrowUp size={12} />{:else if sign < 0}<ArrowDown size={12} />{/if}
          </button>
        {:else}{title}{/if}
      </div>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{sorted.length * ROW}px">
    {#each view.items as { index, start } (index)}
      {@const row = sorted[index]}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the grid takes the keys) -->
      <div
        class="row"
        role="row"
        id="{id}-{index}"
        aria-rowindex={index + 2}
        aria-selected={onselect ? index === selected : undefined}
        style:top="{start - ROW}px"
        onclick={() => onselect?.(row)}
        ondblclick={() => onopen?.(row)}
      >
        {#each columns as { title, numeric, text, cell } (title)}
          <div role={onselect ? 'gridcell' : 'cell'} class="truncate" class:numeric title={text(row)}>
            {#if cell}{@render cell(row)}{:else}{text(row)}{/if}
          </div>
        {/each}
      </div>
    {:else}
      <div role="row">
        <p role={onselect ? 'gridcell' : 'cell'} class="muted">{sorted.length === 0 ? empty : ''}</p>
      </div>
    {/each}
  </div>
</div>

<style>
  .table {
    overflow: auto;
    outline: none;
  }
  /* Rows would paint over a ring round the table, so the selected row shows the focus, or else the heading. */
  .table:focus-visible [aria-selected='true'],
  .table:focus-visible:not([aria-activedescendant]) .head {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .row {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    gap: 20px;
    width: 100%;
    height: var(--row);
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
    font-weight: 540;
    white-space: nowrap;
  }
  .body {
    position: relative;
  }
  .body .row {
    position: absolute;
  }
  .body .row:hover {
    background: var(--surface-sunken);
  }
  .body .row[aria-selected] {
    cursor: pointer;
  }
  .body .row[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  .numeric {
    text-align: right;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    height: 24px;
  }
  p {
    padding: var(--space-5);
    text-align: center;
  }
</style>
