// What a timeline draws. Times are UTC minutes, whatever clock its axis shows.
import type { Tone } from '../../status.ts';
import type { Icon } from '../types.ts';

/** Each kind has a shape of its own. A `duty`, a `layover` and a `request` lie behind the rest and cannot be picked. */
export type BarKind = 'leg' | 'deadhead' | 'uncovered' | 'breach' | 'duty' | 'layover' | 'request';

export interface Bar {
  /** Unique among the bars of its row that can be picked. */
  readonly key: string;
  readonly kind: BarKind;
  readonly start: number;
  readonly end: number;
  /** From longest to shortest; the first that fits is drawn. */
  readonly labels: readonly string[];
  /** The tooltip, and what a screen reader hears. */
  readonly description: string;
  /** Ringed, as the result of a search. */
  readonly isMatch?: boolean;
  /** Drawn with a padlock. */
  readonly isLocked?: boolean;
}

/** Only rows in view are asked for `marks` and `bars`, so these may be getters that do real work. */
export interface TimelineRow {
  readonly key: string;
  readonly label: string;
  readonly note: string;
  /** From its first leg to its last. */
  readonly span: Span;
  readonly marks: readonly { readonly icon: Icon; readonly tone: Tone; readonly label: string }[];
  /** Those that can be picked are in order of time. */
  readonly bars: readonly Bar[];
}

/** A row, and perhaps one of its bars, by key. */
export interface Spot {
  readonly row: string;
  readonly bar: string | null;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const isPickable = ({ kind }: Bar): boolean =>
  kind !== 'duty' && kind !== 'layover' && kind !== 'request';

export function spanOf(spans: readonly Span[]): Span {
  return spans.reduce(
    (all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }),
    { start: Infinity, end: -Infinity },
  );
}

/** The bar nearest to a minute, if within `reach` minutes. One that can be picked wins over its backdrop. */
export function barAt(bars: readonly Bar[], minute: number, reach: number): Bar | undefined {
  const distance = ({ start, end }: Bar): number => Math.max(0, start - minute, minute - end);
  const near = bars.filter((bar) => distance(bar) <= reach).sort((a, b) => distance(a) - distance(b));
  return near.find(isPickable) ?? near.at(0);
}

/** Deals spans into as few lanes as keep them from overlapping. */
export function packLanes<Item extends Span>(items: readonly Item[]): Item[][] {
  const lanes: Item[][] = [];
  for (const item of items.toSorted((a, b) => a.start - b.start)) {
    const free = lanes.find((lane) => lane[lane.length - 1].end <= item.start);
    if (free) free.push(item);
    else lanes.push([item]);
  }
  return lanes;
}

/** Where a key takes the cursor: undefined for a key that does not move it. */
export function stepSpot(
  rows: readonly TimelineRow[],
  from: Spot | null,
  key: string,
  page: number,
): Spot | undefined {
  const at = rows.findIndex((row) => row.key === from?.row);
  const down = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity }[
    key
  ];
  const along = { ArrowRight: 1, ArrowLeft: -1 }[key];
  if (rows.length === 0 || (down === undefined && along === undefined)) return undefined;
  if (along === undefined || at < 0) {
    return { row: rows[Math.max(0, Math.min(rows.length - 1, at + (down ?? 0)))].key, bar: null };
  }
  const bars = rows[at].bars.filter(isPickable);
  const next = Math.min(bars.length - 1, bars.findIndex((bar) => bar.key === from?.bar) + along);
  return { row: rows[at].key, bar: next < 0 ? null : bars[next].key };
}
