import { useLayoutEffect, useState, type RefObject } from 'react';

/** Rows drawn beyond each edge, so that scrolling does not flash a gap. */
const OVERSCAN = 8;

interface RowWindow {
  readonly visible: readonly number[];
  readonly pageSize: number;
}

/** Which of `rowCount` rows to draw in `scroller`, whose first child is a header, one row high. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, rowCount: number): RowWindow {
  const [topRow, setTopRow] = useState(0);
  const [pageSize, setPageSize] = useState(1);

  useLayoutEffect(() => {
    const element = scroller.current!;
    function measure(): void {
      const rowHeight = (element.firstElementChild as HTMLElement).offsetHeight;
      if (rowHeight === 0) return; // It has just left the page.
      setTopRow(Math.floor(element.scrollTop / rowHeight));
      setPageSize(Math.floor(element.clientHeight / rowHeight) - 1);
    }
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller]);

  const start = Math.max(0, topRow - OVERSCAN);
  const end = Math.min(rowCount, topRow + pageSize + OVERSCAN);
  return { visible: Array.from({ length: end - start }, (_, offset) => start + offset), pageSize };
}
