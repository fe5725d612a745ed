import { useLayoutEffect, useState, type RefObject } from 'react';

export const ROW_HEIGHT = 36;
/** Rows drawn beyond each edge, so that scrolling does not flash a gap. */
const OVERSCAN = 8;

/** Which of `rowCount` rows to draw in `scroller`, whose top row is a sticky header. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, rowCount: number) {
  const [topRow, setTopRow] = useState(0);
  const [pageSize, setPageSize] = useState(1);

  useLayoutEffect(() => {
    const element = scroller.current!;
    const onScroll = () => setTopRow(Math.floor(element.scrollTop / ROW_HEIGHT));
    const onResize = () => setPageSize(Math.floor(element.clientHeight / ROW_HEIGHT) - 1);
    const observer = new ResizeObserver(onResize);
    onResize();
    observer.observe(element);
    element.addEventListener('scroll', onScroll);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', onScroll);
    };
  }, [scroller]);

  const start = Math.max(0, topRow - OVERSCAN);
  const end = Math.min(rowCount, topRow + pageSize + OVERSCAN);
  return { rows: Array.from({ length: end - start }, (_, offset) => start + offset), pageSize };
}
