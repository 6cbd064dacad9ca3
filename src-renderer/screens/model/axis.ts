// One direction of the grid. It scrolls by whole cells, as a spreadsheet does. Browsers cap an
// element at some 33 million device pixels, so a longer axis is squeezed into a shorter scroll range.
const LONGEST_RANGE = 8_000_000;

export interface Axis {
  /** How many cells fit wholly in view; at least 1. */
  readonly page: number;
  /** The greatest index that can be first in view. */
  readonly lastStart: number;
  /** How far the scroller moves, in pixels. */
  readonly range: number;
}

export function measureAxis(count: number, cellSize: number, viewSize: number): Axis {
  const page = Math.max(1, Math.floor(viewSize / cellSize));
  const lastStart = Math.max(0, count - page);
  return { page, lastStart, range: Math.min(LONGEST_RANGE, lastStart * cellSize) };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function startAt({ lastStart, range }: Axis, offset: number): number {
  return range === 0 ? 0 : clamp(Math.round((offset / range) * lastStart), 0, lastStart);
}

export function offsetOf({ lastStart, range }: Axis, start: number): number {
  return lastStart === 0 ? 0 : Math.round((start / lastStart) * range);
}

/** The start that shows a cell: the nearest for a short step, and one that centres it after a jump. */
export function startShowing({ page, lastStart }: Axis, start: number, index: number): number {
  const nearest = clamp(start, index - page + 1, index);
  return clamp(Math.abs(nearest - start) > page ? index - Math.floor(page / 2) : nearest, 0, lastStart);
}
