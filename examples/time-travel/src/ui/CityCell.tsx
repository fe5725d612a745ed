import type { ReactNode } from 'react';
import type { CityId, Field } from '../cities/city';
import { RULES } from '../cities/fields';
import { useOriginal, usePresent } from '../store/hooks';

interface Props {
  id: CityId;
  field: Field;
  isCurrent: boolean;
  onSelect(): void;
  onEdit(): void;
  /** An editor, to show in the place of the value. */
  children: ReactNode;
}

export const cellId = (id: CityId, field: Field) => `city-${id}-${field}`;

export function CityCell({ id, field, isCurrent, onSelect, onEdit, children }: Props) {
  const value = usePresent().getOrThrow(id)[field];
  const original = useOriginal().getOrThrow(id)[field];
  const isEdited = value !== original;
  const { show } = RULES[field];

  return (
    <div
      id={cellId(id, field)}
      role="gridcell"
      className={isEdited ? `${field} edited` : field}
      title={isEdited ? `Originally ${show(original) || 'empty'}` : undefined}
      aria-selected={isCurrent}
      onClick={onSelect}
      onDoubleClick={onEdit}
    >
      {children || <span>{show(value)}</span>}
    </div>
  );
}
