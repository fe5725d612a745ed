import type { KeyboardEvent } from 'react';

/** The position of a cell among the rows that the search found. */
export interface Cursor {
  readonly row: number;
  readonly column: number;
}

/** Where a key sends the cursor, perhaps past an edge; `undefined` if it is not a key for moving. */
export function moveCursor(
  { row, column }: Cursor,
  { key, ctrlKey, metaKey }: KeyboardEvent,
  pageSize: number,
): Cursor | undefined {
  const toCorner = ctrlKey || metaKey;
  const moves: Partial<Record<string, Cursor>> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    PageUp: { row: row - pageSize, column },
    PageDown: { row: row + pageSize, column },
    Home: { row: toCorner ? 0 : row, column: 0 },
    End: { row: toCorner ? Infinity : row, column: Infinity },
  };
  return moves[key];
}

export function clampCursor({ row, column }: Cursor, rows: number, columns: number): Cursor {
  const clamp = (index: number, size: number) => Math.max(0, Math.min(index, size - 1));
  return { row: clamp(row, rows), column: clamp(column, columns) };
}
