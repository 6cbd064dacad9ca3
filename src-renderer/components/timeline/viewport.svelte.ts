// Which part of a timeline is in view. A native scroller holds the position; x and y are pixels
// from its top left corner, with the rows' labels to the left of the gutter and the axis above AXIS.
import type { Span } from './rows.ts';

export const AXIS = 40;
export const ROW = 28;
/** Minutes across the view at the closest zoom. */
const LEAST_MINUTES = 120;

export class Viewport {
  /** The width of the rows' labels. */
  gutter = $state(0);
  span = $state.raw<Span>({ start: 0, end: 1 });
  width = $state(0);
  height = $state(0);
  /** The minute at the left edge, and the pixels scrolled down. They outlive the scroller. */
  from = $state(0);
  top = $state(0);
  #wanted = $state(Infinity);
  readonly #whole = $derived(this.span.end - this.span.start);
  /** Minutes across the view. */
  readonly minutes = $derived(Math.min(this.#whole, Math.max(LEAST_MINUTES, this.#wanted)));
  readonly showsAll = $derived(this.minutes === this.#whole);
  /** Pixels for a minute. */
  readonly scale = $derived(Math.max(1, this.width - this.gutter) / this.minutes);
  readonly start = $derived(Math.max(this.span.start, Math.min(this.span.end - this.minutes, this.from)));
  readonly left = $derived((this.start - this.span.start) * this.scale);
  readonly fullWidth = $derived(this.gutter + this.#whole * this.scale);

  constructor(minutes: number, gutter = 148) {
    this.gutter = gutter;
    this.#wanted = minutes;
  }

  xOf(minute: number): number {
    return this.gutter + (minute - this.start) * this.scale;
  }

  minuteAt(x: number): number {
    return this.start + (x - this.gutter) / this.scale;
  }

  touches({ start, end }: Span): boolean {
    return end > this.start && start < this.start + this.minutes;
  }

  /** Shows so many minutes, keeping `anchor` where it is if it is in view, or else the left edge. */
  zoomTo(minutes: number, anchor = this.start): void {
    const share = (anchor - this.start) / this.minutes;
    const [kept, at] = share >= 0 && share <= 1 ? [anchor, share] : [this.start, 0];
    this.#wanted = minutes;
    this.from = kept - at * this.minutes;
  }

  /** Pans no further than needed to show a span, or its start if it is too long. */
  reveal({ start, end }: Span): void {
    const margin = this.minutes / 30;
    if (start < this.start) this.from = start - margin;
    else if (end > this.start + this.minutes)
      this.from = Math.min(start - margin, end + margin - this.minutes);
  }
}
