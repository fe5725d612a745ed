import { memo, type ReactNode } from 'react';
import type { CityId, Field } from '../cities/city';
import { FIELDS, RULES } from '../cities/fields';
import type { Entry } from '../views/entries';

interface Props {
  entry: Entry;
  /** The cursor's field, if the cursor is in this row. */
  current: Field | undefined;
  /** Shown in the place of the current value. */
  editor: ReactNode;
}

export const cellId = (id: CityId, field: Field): string => `city-${id}-${field}`;

/** A city's cells. A view keeps the entries that an edit did not touch, so `memo` skips those. */
export const CityRow = memo(function CityRow({ entry, current, editor }: Props) {
  const { id, city, original } = entry;
  return FIELDS.map((field, column) => {
    const { show } = RULES[field];
    const isEdited = city[field] !== original[field];
    return (
      <div
        key={field}
        id={cellId(id, field)}
        role="gridcell"
        className={isEdited ? `${field} edited` : field}
        title={isEdited ? `Originally ${show(original[field]) || 'empty'}` : undefined}
        aria-colindex={column + 1}
        aria-selected={field === current}
      >
        {(field === current && editor) || <span>{show(city[field])}</span>}
      </div>
    );
  });
});
