<!--
  @component Rows of bars against time, for any number of rows. A click or the arrow keys pick a row
  or a bar, dragging the background pans, and Ctrl with the wheel zooms. With `ondrop`, a bar can be
  dragged to another row.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { preferences } from '../../state/preferences.svelte.ts';
  import type { Status } from '../../status.ts';
  import ToneIcon from '../ToneIcon.svelte';
  import { paint, penFor, readPalette, type PlacedRow } from './paint.ts';
  import RowLabel from './RowLabel.svelte';
  import { barAt, isPickable, stepSpot, type Bar, type Spot, type TimelineRow } from './rows.ts';
  import { AXIS, ROW, type Viewport } from './viewport.svelte.ts';

  interface Props {
    label: string;
    rows: readonly TimelineRow[];
    /** How many of the first rows stay in view. */
    pinned?: number;
    /** Its owner sets `span`. */
    view: Viewport;
    /** The axis's clock. */
    zone: string;
    selected: Spot | null;
    onselect: (spot: Spot | null) => void;
    /** What dropping a bar on a row would do; null where it cannot be dropped. */
    preview?: (from: Spot, row: string) => Status | null;
    ondrop?: (from: Spot, row: string) => void;
  }
  let { label, rows, pinned = 0, view, zone, selected, onselect, preview, ondrop }: Props = $props();

  interface Hit {
    readonly x: number;
    readonly y: number;
    readonly row: TimelineRow | undefined;
    readonly bar: Bar | undefined;
  }
  const id = $props.id();
  let scroller: HTMLElement;
  let canvas: HTMLCanvasElement;
  let pointer = $state.raw<Hit | null>(null);
  let press = $state.raw<(Hit & { readonly start: number; readonly top: number }) | null>(null);
  let isDragging = $state(false);

  const fullHeight = $derived(AXIS + rows.length * ROW);
  const top = $derived(Math.max(0, Math.min(view.top, fullHeight - view.height)));
  const placed = $derived.by((): PlacedRow[] => {
    const place = (row: TimelineRow, index: number): PlacedRow => {
      const isPinned = index < pinned;
      return { row, index, isPinned, y: AXIS + index * ROW - (isPinned ? 0 : Math.round(top)) };
    };
    const first = pinned + Math.floor(top / ROW);
    const scrolled = rows.slice(first, Math.ceil((top + view.height - AXIS) / ROW));
    return [...scrolled.map((row, at) => place(row, first + at)), ...rows.slice(0, pinned).map(place)];
  });
  const selectedIndex = $derived(rows.findIndex(({ key }) => key === selected?.row));
  const cursor = $derived(
    rows[selectedIndex]?.bars.find((bar) => isPickable(bar) && bar.key === selected?.bar),
  );
  const held = $derived(
    isDragging && ondrop && press?.row && press.bar && isPickable(press.bar)
      ? { from: { row: press.row.key, bar: press.bar.key }, bar: press.bar }
      : null,
  );
  const target = $derived(held && pointer?.row?.key !== held.from.row ? pointer?.row?.key : undefined);
  const outcome = $derived(held && target !== undefined ? (preview?.(held.from, target) ?? null) : null);
  const tip = $derived(outcome?.label ?? (isDragging ? undefined : pointer?.bar?.description));
  const selection = $derived(JSON.stringify(selected));

  $effect(() => {
    void preferences.theme;
    const palette = readPalette(canvas);
    const drop = held && outcome && target !== undefined ? { row: target, bar: held.bar } : null;
    paint(penFor(canvas, view.width, view.height, palette), palette, { view, zone, placed, selected, drop });
  });
  $effect(() => {
    if (Math.abs(scroller.scrollLeft - view.left) >= 1) scroller.scrollLeft = view.left;
    if (Math.abs(scroller.scrollTop - top) >= 1) scroller.scrollTop = top;
  });
  $effect(() => {
    void selection;
    if (view.height > 0) untrack(reveal);
  });

  // Rows in order of time lie along a diagonal. Moving off it in one direction follows it in the other.
  let last = { start: NaN, top: NaN };
  $effect(() => {
    if (press) return;
    const [hasPanned, hasScrolled] = [view.start !== last.start, top !== last.top];
    last = { start: view.start, top };
    untrack(() => {
      const inView = placed.filter(({ isPinned }) => !isPinned).map(({ row }) => row.span);
      if (inView.length === 0 || inView.some((span) => view.touches(span))) return;
      const first = rows.slice(pinned).findIndex(({ span }) => view.touches(span));
      if (hasPanned && first >= 0) view.top = first * ROW;
      else if (hasScrolled && !hasPanned && inView[0].start <= inView[0].end)
        view.from = inView[0].start - view.minutes / 10;
    });
  });

  /** Brings what is selected into view. */
  export function reveal(): void {
    if (selectedIndex < 0) return;
    const [above, below] = [(selectedIndex - pinned) * ROW, AXIS + (selectedIndex + 1) * ROW - view.height];
    if (selectedIndex >= pinned) view.top = Math.min(above, Math.max(below, top));
    const { span } = rows[selectedIndex];
    if (cursor || (span.start <= span.end && !view.touches(span))) view.reveal(cursor ?? span);
  }

  export function focus(): void {
    scroller.focus();
  }

  function onscroll(): void {
    if (Math.abs(scroller.scrollLeft - view.left) >= 1)
      view.from = view.span.start + scroller.scrollLeft / view.scale;
    view.top = scroller.scrollTop;
    if (!press) pointer = null;
  }

  function hit({ clientX, clientY }: MouseEvent): Hit {
    const box = scroller.getBoundingClientRect();
    const [x, y] = [clientX - box.left, clientY - box.top];
    const row = y < AXIS ? undefined : placed.findLast((each) => y >= each.y && y < each.y + ROW)?.row;
    return {
      x,
      y,
      row,
      bar: row && x > view.gutter ? barAt(row.bars, view.minuteAt(x), 3 / view.scale) : undefined,
    };
  }

  function onpointerdown(event: PointerEvent): void {
    const at = hit(event);
    if (event.button !== 0 || at.x >= view.width || at.y >= view.height) return;
    press = { ...at, start: view.start, top };
    scroller.setPointerCapture(event.pointerId);
  }

  function onpointermove(event: PointerEvent): void {
    pointer = hit(event);
    if (!press) return;
    const [across, down] = [pointer.x - press.x, pointer.y - press.y];
    isDragging ||= Math.hypot(across, down) > 4;
    if (!isDragging) return;
    if (!held) {
      view.from = press.start - across / view.scale;
      view.top = press.top - down;
    } else if (pointer.y > view.height - ROW / 2) view.top = top + ROW / 2;
    else if (pointer.y < AXIS) view.top = top - ROW / 2;
  }

  function onpointerup(): void {
    if (held && outcome && target !== undefined) ondrop?.(held.from, target);
    else if (press?.row && !isDragging)
      onselect({ row: press.row.key, bar: press.bar && isPickable(press.bar) ? press.bar.key : null });
    release();
  }

  function release(): void {
    press = null;
    isDragging = false;
  }

  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    view.zoomTo(view.minutes * 1.003 ** event.deltaY, view.minuteAt(hit(event).x));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, shiftKey } = event;
    const zoom = { '+': 0.5, '=': 0.5, '-': 2, '0': Infinity }[key];
    const pan = shiftKey ? { ArrowLeft: -0.25, ArrowRight: 0.25 }[key] : undefined;
    const next = stepSpot(rows, selected, key, Math.floor((view.height - AXIS) / ROW) - pinned);
    if (zoom) view.zoomTo(view.minutes * zoom, (cursor ?? rows[selectedIndex]?.span)?.start);
    else if (pan) view.from = view.start + pan * view.minutes;
    else if (next) onselect(next);
    else if (key === 'Escape' && press) release();
    else if (key === 'Escape') onselect(null);
    else return;
    event.preventDefault();
  }
</script>

<div class="timeline grow">
  <div
    bind:this={scroller}
    bind:clientWidth={view.width}
    bind:clientHeight={view.height}
    class="scroller"
    role="listbox"
    tabindex="0"
    aria-label={label}
    aria-activedescendant={placed.some(({ index }) => index === selectedIndex)
      ? `${id}-${selectedIndex}`
      : undefined}
    data-from={view.start}
    data-minutes={view.minutes}
    style:cursor={isDragging ? 'grabbing' : pointer?.bar && isPickable(pointer.bar) ? 'pointer' : null}
    onpointerleave={() => (pointer = null)}
    onpointercancel={release}
    {onscroll}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    {onwheel}
    {onkeydown}
  >
    <div style:width={view.showsAll ? null : `${view.fullWidth}px`} style:height="{fullHeight}px">
      <div class="window" style:width="{view.width}px" style:height="{Math.min(view.height, fullHeight)}px">
        {#each placed as { row, index, y } (row.key)}
          <RowLabel
            id="{id}-{index}"
            {row}
            {index}
            {y}
            count={rows.length}
            width={view.gutter}
            isSelected={index === selectedIndex}
          />
        {/each}
      </div>
    </div>
  </div>
  <canvas bind:this={canvas} aria-hidden="true" style:width="{view.width}px" style:height="{view.height}px"
  ></canvas>
  <p class="corner small muted truncate" title={zone} style:width="{view.gutter}px" style:height="{AXIS}px">
    {zone.split('/').at(-1)?.replaceAll('_', ' ')}{zone === 'UTC' ? '' : ' time'}
  </p>
  <p class="visually-hidden" aria-live="polite">{cursor?.description}</p>
  {#if tip && pointer}
    <p
      class="tip cluster small"
      role="tooltip"
      style:left="{Math.max(0, Math.min(pointer.x + 12, view.width - 330))}px"
      style:top="{pointer.y + (pointer.y > view.height - 100 ? -16 : 20)}px"
      style:translate={pointer.y > view.height - 100 ? '0 -100%' : null}
    >
      {#if outcome}<ToneIcon tone={outcome.tone} />{/if}{tip}
    </p>
  {/if}
</div>

<style>
  .timeline {
    position: relative;
    isolation: isolate;
    overflow: hidden;
  }
  .scroller {
    position: absolute;
    inset: 0;
    z-index: 1;
    overflow: scroll;
    outline: none;
    user-select: none;
  }
  .timeline:has(:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 3;
    border: 2px solid var(--accent);
    pointer-events: none;
  }
  .window {
    position: sticky;
    top: 0;
    left: 0;
    overflow: clip;
  }
  canvas,
  .corner,
  .tip {
    position: absolute;
    top: 0;
    left: 0;
  }
  .corner {
    z-index: 2;
    padding: 11px var(--space-3);
    border: solid var(--line-strong);
    border-width: 0 1px 1px 0;
    background: var(--surface-sunken);
  }
  .tip {
    z-index: 4;
    max-width: 320px;
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    white-space: pre-line;
    pointer-events: none;
  }
</style>
