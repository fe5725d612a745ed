import { useState } from 'react';
import type { CityId } from '../cities/city';
import { FIELDS } from '../cities/fields';
import type { Rows } from '../views/rows';
import { clampCursor, type Cursor } from './cursor';

interface CityCursor extends Cursor {
  readonly id: CityId;
}

/** A cursor that follows its city when an edit moves it among `rows`, which are at least one. */
export function useCursor(rows: Rows): [cursor: CityCursor, moveTo: (target: Cursor) => void] {
  function place(target: Cursor): CityCursor {
    const cursor = clampCursor(target, rows.size, FIELDS.length);
    return { ...cursor, id: rows.get(cursor.row)!.id };
  }

  const [last, setCursor] = useState(() => place({ row: 0, column: 0 }));
  let cursor = last;
  if (rows.get(last.row)?.id !== last.id) {
    const row = rows.findIndex(({ id }) => id === last.id);
    cursor = place(row < 0 ? last : { ...last, row });
    setCursor(cursor);
  }
  return [cursor, (target) => setCursor(place(target))];
}
