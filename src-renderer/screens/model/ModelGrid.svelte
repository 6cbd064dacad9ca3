<!-- @component The matrix. A fixed set of cells stays put over an empty scroller and is refilled as it moves. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import Lock from '@lucide/svelte/icons/lock';
  import { untrack } from 'svelte';
  import { columnId, columnRows, type Model } from '../../../src-shared/model/model.ts';
  import ToneIcon from '../../components/ToneIcon.svelte';
  import { formatCost, formatCount } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { clamp, measureAxis, offsetOf, startAt, startShowing } from './axis.ts';
  import type { Cell } from './lookup.ts';

  interface Props {
    model: Model;
    /** The columns on show, or null for all. */
    only: readonly number[] | null;
    holders: Int32Array;
    planned: ReadonlySet<number>;
    locked: ReadonlySet<number>;
    banned: ReadonlySet<number>;
    cursor: Cell;
    onmove: (cell: Cell) => void;
    onact: (action: 'open' | 'toggle' | 'delete' | 'locked' | 'banned') => void;
  }
  let { model, only, holders, planned, locked, banned, cursor, onmove, onact }: Props = $props();

  const ROW = 26;
  const HEAD = 58;
  const CHARACTER = 7.4;
  const KEYS = new Map<string, Parameters<Props['onact']>[0]>([
    ['Enter', 'open'],
    ['F2', 'open'],
    [' ', 'toggle'],
    ['Delete', 'delete'],
    ['l', 'locked'],
    ['b', 'banned'],
  ]);
  const id = $props.id();
  let scroller: HTMLElement;
  // Unlike `clientWidth`, this binding notices a scrollbar come or go.
  let box = $state.raw<DOMRectReadOnly>();
  const width = $derived(box?.width ?? 0);
  const height = $derived(box?.height ?? 0);
  const measured = $derived(width > 0);
  let left = $state(0);
  let top = $state(0);

  const longest = (names: readonly string[]): number =>
    names.reduce((most, { length }) => Math.max(most, length), 0);
  const side = $derived(clamp(Math.ceil(longest(model.rowIds) * CHARACTER) + 96, 150, 300));
  const cellWidth = $derived.by(() => {
    const dearest = model.matrix.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
    const cents = model.matrix.costs.every(Number.isInteger) ? 0 : 3;
    const name = model.columnIds ? longest(model.columnIds) : String(model.matrix.costs.length).length;
    return clamp(Math.ceil(Math.max(name, formatCount(dearest).length + cents) * CHARACTER) + 14, 56, 140);
  });
  const count = $derived(only?.length ?? model.matrix.costs.length);
  const across = $derived(measureAxis(count, cellWidth, width - side));
  const down = $derived(measureAxis(model.rowIds.length, ROW, height - HEAD));
  const firstPlace = $derived(startAt(across, left));
  const firstRow = $derived(startAt(down, top));

  // A place counts among the columns on show; a column counts in the model.
  const columnAt = (place: number): number => (only && place >= 0 ? only[place] : place);
  const placeOf = (column: number): number => (only ? only.indexOf(column) : column);
  const span = (first: number, page: number, end: number): number[] =>
    Array.from({ length: Math.min(page + 1, end - first) }, (_, step) => first + step);

  const rows = $derived(span(firstRow, down.page, model.rowIds.length));
  const columns = $derived(
    span(firstPlace, across.page, count).map((place) => {
      const column = columnAt(place);
      const deadheads = model.details.get(column)?.legs.filter((leg) => leg.deadhead);
      return {
        place,
        column,
        held: new Set(columnRows(model.matrix, column)),
        ridden: new Set(deadheads?.map((leg) => leg.id)),
        inPlan: planned.has(column),
      };
    }),
  );
  // The id names the cell, so that a screen reader hears a move even when the same element is reused.
  const cursorId = $derived(`${id}-${cursor.row}-${cursor.column}`);
  const cursorDrawn = $derived(
    (cursor.row < 0 || rows.includes(cursor.row)) &&
      (cursor.column < 0 || columns.some(({ column }) => column === cursor.column)),
  );

  export function reveal({ row, column }: Cell): void {
    const place = placeOf(column);
    if (place >= 0) scroller.scrollLeft = left = offsetOf(across, startShowing(across, firstPlace, place));
    if (row >= 0) scroller.scrollTop = top = offsetOf(down, startShowing(down, firstRow, row));
  }

  // A new grid opens at the user's place.
  $effect(() => {
    if (measured) untrack(() => reveal(cursor));
  });

  function onkeydown(event: KeyboardEvent): void {
    const far = event.ctrlKey || event.metaKey;
    const action = far || event.altKey ? undefined : KEYS.get(event.key);
    const step = far ? Infinity : 1;
    const page = (sign: number): number[] =>
      event.shiftKey ? [0, sign * across.page] : [sign * down.page, 0];
    const move = {
      ArrowUp: [-step, 0],
      ArrowDown: [step, 0],
      ArrowLeft: [0, -step],
      ArrowRight: [0, step],
      PageUp: page(-1),
      PageDown: page(1),
      Home: [far ? -Infinity : 0, -Infinity],
      End: [far ? Infinity : 0, Infinity],
    }[event.key];
    if (action || move) event.preventDefault();
    if (action && !event.repeat) onact(action);
    if (!move) return;
    const cell = {
      row: clamp(cursor.row + move[0], -1, model.rowIds.length - 1),
      column: columnAt(clamp(placeOf(cursor.column) + move[1], -1, count - 1)),
    };
    onmove(cell);
    reveal(cell);
  }

  function cellOf({ target }: MouseEvent): Cell | null {
    const found = target instanceof Element ? target.closest<HTMLElement>('[data-column]') : null;
    return found && { row: Number(found.parentElement?.dataset.row), column: Number(found.dataset.column) };
  }

  function onclick(event: MouseEvent): void {
    const cell = cellOf(event);
    if (!cell) return;
    onmove(cell);
    if (event.detail === 2) onact(cell.row < 0 || cell.column < 0 ? 'open' : 'toggle');
  }

  function onscroll(): void {
    left = scroller.scrollLeft;
    top = scroller.scrollTop;
  }

  function headerAttributes(row: number, column: number, place: number): Record<string, unknown> {
    const here = row === cursor.row && column === cursor.column;
    return {
      id: here ? cursorId : undefined,
      'aria-selected': here,
      'aria-colindex': place + 2,
      'data-column': column,
    };
  }
</script>

<div
  bind:this={scroller}
  bind:contentRect={box}
  class="scroller grow"
  role="grid"
  tabindex="0"
  aria-label="{project.rowsTitle} by pairings"
  aria-describedby="grid-keys"
  aria-rowcount={model.rowIds.length + 1}
  aria-colcount={count + 1}
  aria-activedescendant={cursorDrawn ? cursorId : undefined}
  style:--row="{ROW}px"
  style:--head="{HEAD}px"
  style:--side="{side}px"
  style:--cell="{cellWidth}px"
  {onscroll}
  {onkeydown}
  {onclick}
>
  <div style:width="calc(100% + {across.range}px)" style:height="calc(100% + {down.range}px)">
    <div class="view" style:width="{width}px" style:height="{height}px">
      <div class="row head" role="row" aria-rowindex={1} data-row={-1}>
        <div class="side corner muted" role="columnheader" {...headerAttributes(-1, -1, -1)}>
          <span class="end">Pairing</span><span class="end">Cost</span>
          <span class="cluster"><span class="grow">{project.rowTitle}</span>Held by</span>
        </div>
        {#each columns as { place, column, inPlan }}
          <div
            class="cell numeric"
            class:inPlan
            class:current={column === cursor.column}
            class:banned={banned.has(column)}
            role="columnheader"
            title={columnId(model, column)}
            {...headerAttributes(-1, column, place)}
          >
            <strong class="truncate">{columnId(model, column)}</strong>
            <span class="truncate">{formatCost(model.matrix.costs[column])}</span>
            <span class="marks">
              {#if inPlan}<Check size={13} /><span class="visually-hidden">in the plan</span>{/if}
              {#if locked.has(column)}<Lock size={12} /><span class="visually-hidden">locked</span>{/if}
              {#if banned.has(column)}<Ban size={12} /><span class="visually-hidden">banned</span>{/if}
            </span>
          </div>
        {/each}
      </div>
      {#each rows as row}
        <div class="row" role="row" aria-rowindex={row + 2} data-row={row}>
          <div
            class="side cluster"
            class:current={row === cursor.row}
            class:bare={holders[row] === 0}
            role="rowheader"
            title={model.rowIds[row]}
            {...headerAttributes(row, -1, -1)}
          >
            <span class="grow truncate">{model.rowIds[row]}</span>
            {#if holders[row] === 0}<ToneIcon tone="warn" size={13} />{/if}
            <span class="muted numeric">{holders[row] === 0 ? 'none' : formatCount(holders[row])}</span>
          </div>
          {#each columns as { place, column, held, ridden, inPlan }}
            {@const rides = ridden.has(model.rowIds[row])}
            {@const here = row === cursor.row && column === cursor.column}
            <!-- Spelled out, since spreading attributes over a thousand cells slows scrolling. -->
            <div
              class="cell"
              class:inPlan
              class:held={held.has(row)}
              class:rides
              class:crossed={row === cursor.row || column === cursor.column}
              class:banned={banned.has(column)}
              role="gridcell"
              aria-label={held.has(row) ? 'operates' : rides ? 'deadhead' : 'empty'}
              id={here ? cursorId : undefined}
              aria-selected={here}
              aria-colindex={place + 2}
              data-column={column}
            ></div>
          {/each}
        </div>
      {/each}
    </div>
  </div>
</div>

<style>
  .scroller {
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    font-size: var(--text-small);
    user-select: none;
  }
  .view {
    position: sticky;
    top: 0;
    left: 0;
    contain: strict;
  }
  .row {
    display: flex;
    height: var(--row);
  }
  .head {
    height: var(--head);
    background: var(--surface-sunken);
  }
  .cell,
  .side {
    position: relative;
    flex: none;
    border-right: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
  }
  .cell {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    width: var(--cell);
    cursor: cell;
  }
  .side {
    gap: var(--space-1);
    width: var(--side);
    padding: 0 10px 0 var(--space-4);
    border-right-color: var(--line-strong);
    background: var(--surface-sunken);
  }
  .head > * {
    border-bottom-color: var(--line-strong);
    line-height: 17px;
  }
  .head .truncate {
    max-width: calc(100% - 6px);
  }
  .corner {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 0;
  }
  .end {
    text-align: right;
  }
  .marks {
    display: flex;
    align-items: center;
    gap: 3px;
    height: 17px;
  }
  .crossed {
    background: var(--surface-sunken);
  }
  .current {
    background: var(--hover);
    font-weight: 600;
  }
  .inPlan {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .bare {
    background: var(--warn-soft);
  }
  .banned strong {
    text-decoration: line-through;
  }
  .held::after,
  .rides::after {
    width: 10px;
    height: 10px;
    border: 2px solid var(--text-muted);
    border-radius: 50%;
    content: '';
  }
  .held::after {
    background: var(--text-muted);
  }
  .held.inPlan::after {
    width: 12px;
    height: 12px;
    border-color: var(--accent);
    border-radius: 3px;
    background: var(--accent);
  }
  .banned::after {
    opacity: 0.35;
  }
  [aria-selected='true'] {
    outline: 1px solid var(--text-muted);
    outline-offset: -1px;
  }
  .scroller:focus [aria-selected='true'] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
