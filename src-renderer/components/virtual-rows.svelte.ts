import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualItem,
} from '@tanstack/virtual-core';
import { untrack } from 'svelte';

export interface VirtualRows {
  /** The rows to draw, each with its `index` and its `start` in pixels. */
  readonly items: readonly VirtualItem[];
  reveal(index: number): void;
}

interface Options {
  readonly scroller: () => HTMLElement | undefined;
  readonly count: () => number;
  readonly rowHeight: number;
  /** The height of a sticky header above the rows, which `start` includes. */
  readonly headerHeight: number;
}

/** Which rows of a long list are in view. Call it while a component initialises. */
export function virtualRows({ scroller, count, rowHeight, headerHeight }: Options): VirtualRows {
  let items = $state.raw<readonly VirtualItem[]>([]);
  const virtualizer = new Virtualizer<HTMLElement, HTMLElement>({
    count: 0,
    getScrollElement: () => scroller() ?? null,
    estimateSize: () => rowHeight,
    paddingStart: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan: 8,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: (changed) => (items = changed.getVirtualItems()),
  });
  $effect(() => virtualizer._didMount());
  $effect(() => {
    virtualizer.setOptions({ ...virtualizer.options, count: count() });
    untrack(() => virtualizer._willUpdate());
    items = virtualizer.getVirtualItems();
  });
  return {
    get items() {
      // The list may have shrunk since the effect last ran.
      return items.filter(({ index }) => index < count());
    },
    reveal: (index) => virtualizer.scrollToIndex(index),
  };
}
