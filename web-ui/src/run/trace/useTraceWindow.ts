import { useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect, useState } from 'react';

/**
 * Browsers cap an element's height at about 17 million pixels, and the virtualiser's work grows
 * with its count. So a longer trace scrolls within one page of this many rows at a time.
 */
export const PAGE_ROWS = 25_000;

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 32 : 23;
const rowHeight = () => ROW_HEIGHT;

interface Options {
  scroller: RefObject<HTMLElement | null>;
  rowCount: number;
  /** The row to keep in view, or -1. */
  target: number;
}

/** Which rows of the trace are drawn, and where. */
export function useTraceWindow({ scroller, rowCount, target }: Options) {
  const [wantedPage, setPage] = useState(0);
  const [lastTarget, setLastTarget] = useState(-1);
  if (target !== lastTarget) {
    setLastTarget(target);
    if (target >= 0) setPage(Math.floor(target / PAGE_ROWS));
  }
  const pages = Math.ceil(rowCount / PAGE_ROWS);
  const page = Math.min(wantedPage, pages - 1);
  const first = page * PAGE_ROWS;
  const virtualizer = useVirtualizer({
    count: Math.min(PAGE_ROWS, rowCount - first),
    getScrollElement: () => scroller.current,
    estimateSize: rowHeight,
    overscan: 8,
    useFlushSync: false,
  });

  // The pane shrinks when a case's card opens above it, which could push the row out of view.
  const height = virtualizer.scrollRect?.height;
  useEffect(() => {
    if (scroller.current && height && target >= first && target < first + PAGE_ROWS) {
      reveal(scroller.current, (target - first) * ROW_HEIGHT);
    }
  }, [scroller, target, first, height]);

  return {
    page,
    pages,
    setPage,
    height: virtualizer.getTotalSize(),
    rowsInView: Math.max(1, Math.floor((height ?? 0) / ROW_HEIGHT) - 1),
    items: virtualizer
      .getVirtualItems()
      .map(({ index, start, size }) => ({ row: first + index, top: start, height: size })),
  };
}

/** A neighbour of the visible rows slides in. A row far off goes to the middle, to show what led up to it. */
function reveal(scroller: HTMLElement, top: number) {
  const { scrollTop, clientHeight } = scroller;
  const lowest = top + ROW_HEIGHT - clientHeight;
  const nearest = Math.min(top, Math.max(scrollTop, lowest));
  scroller.scrollTop = Math.abs(nearest - scrollTop) > ROW_HEIGHT ? (top + lowest) / 2 : nearest;
}
