import { useRef, useState, type CSSProperties, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import type { CityId } from '../cities/city';
import { FIELDS, RULES } from '../cities/fields';
import { CellEditor } from './CellEditor';
import { CityCell, cellId } from './CityCell';
import { clampCursor, moveCursor, type Cursor } from './cursor';
import { ROW_HEIGHT, useRowWindow } from './useRowWindow';
import './grid.css';

/**
 * A windowed ARIA grid. Rows come and go as it scrolls, so the focus stays on the grid itself, and
 * `aria-activedescendant` names the current cell.
 */
export function CityGrid({ ids }: { ids: readonly CityId[] }) {
  const grid = useRef<HTMLDivElement>(null);
  const { rows, pageSize } = useRowWindow(grid, ids.length);
  const [wanted, setWanted] = useState<Cursor>({ row: 0, column: 0 });
  const [isEditing, setEditing] = useState(false);

  const clamp = (cursor: Cursor) => clampCursor(cursor, ids.length, FIELDS.length);
  const idOf = ({ row, column }: Cursor) => cellId(ids[row], FIELDS[column]);
  const cursor = clamp(wanted);
  // The cursor's row is drawn even out of view, so that scrolling never loses an open editor.
  const drawnRows = [...new Set([...rows, cursor.row])].sort((a, b) => a - b);

  function moveTo(target: Cursor) {
    const next = clamp(target);
    flushSync(() => {
      setWanted(next);
      setEditing(false);
    });
    document.getElementById(idOf(next))!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function closeEditor({ refocus }: { refocus: boolean }) {
    flushSync(() => setEditing(false));
    if (refocus) grid.current!.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== grid.current) return;
    const target = moveCursor(cursor, event, pageSize);
    if (target) moveTo(target);
    else if (event.key === 'Enter' || event.key === 'F2') setEditing(true);
    else if (event.key === 'Escape') setEditing(false);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={grid}
      className="grid"
      style={{ '--row-height': `${ROW_HEIGHT}px` } as CSSProperties}
      role="grid"
      tabIndex={0}
      aria-label="Cities"
      aria-describedby="keys"
      aria-rowcount={ids.length + 1}
      aria-activedescendant={idOf(cursor)}
      onKeyDown={onKeyDown}
    >
      <div role="row" aria-rowindex={1}>
        {FIELDS.map((field) => (
          <div key={field} role="columnheader" className={field}>
            {RULES[field].label}
          </div>
        ))}
      </div>
      <div role="rowgroup" style={{ height: ids.length * ROW_HEIGHT }}>
        {drawnRows.map((row) => (
          <div key={ids[row]} role="row" aria-rowindex={row + 2} style={{ top: row * ROW_HEIGHT }}>
            {FIELDS.map((field, column) => {
              const isCurrent = row === cursor.row && column === cursor.column;
              return (
                <CityCell
                  key={field}
                  id={ids[row]}
                  field={field}
                  isCurrent={isCurrent}
                  onSelect={() => isCurrent || moveTo({ row, column })}
                  onEdit={() => setEditing(true)}
                >
                  {isCurrent && isEditing && (
                    <CellEditor id={ids[row]} field={field} onClose={closeEditor} />
                  )}
                </CityCell>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
