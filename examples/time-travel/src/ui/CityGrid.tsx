import { useLayoutEffect, useRef, useState } from 'react';
import type { CSSProperties, KeyboardEvent, MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { FIELDS, RULES } from '../cities/fields';
import type { Rows } from '../views/rows';
import { CellEditor } from './CellEditor';
import { cellId, CityRow } from './CityRow';
import { moveCursor } from './cursor';
import { useCursor } from './useCursor';
import { useRowWindow } from './useRowWindow';
import './grid.css';

/**
 * A windowed ARIA grid. Rows come and go as it scrolls, so the focus stays on the grid itself, and
 * `aria-activedescendant` names the current cell.
 */
export function CityGrid({ rows }: { rows: Rows }) {
  const grid = useRef<HTMLDivElement>(null);
  const { visible, pageSize } = useRowWindow(grid, rows.size);
  const [cursor, moveTo] = useCursor(rows);
  const field = FIELDS[cursor.column];
  const currentCell = cellId(cursor.id, field);
  const [editedCell, setEditedCell] = useState<string>();
  if (editedCell && editedCell !== currentCell) setEditedCell(undefined);
  // The cursor's row is drawn even out of view, so that scrolling never loses an open editor.
  const drawn = [...new Set([...visible, cursor.row])].sort((a, b) => a - b);

  useLayoutEffect(() => revealCursor(grid.current!), [cursor]);

  function closeEditor({ refocus }: { refocus: boolean }): void {
    flushSync(() => setEditedCell(undefined));
    if (!refocus) return;
    grid.current!.focus();
    revealCursor(grid.current!);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== grid.current) return;
    const target = moveCursor(cursor, event, pageSize);
    if (target) moveTo(target);
    else if (event.key === 'Enter' || event.key === 'F2') setEditedCell(currentCell);
    else if (event.key === 'Escape') setEditedCell(undefined);
    else return;
    event.preventDefault();
  }

  /** One click or tap selects a cell, and the next edits it. */
  function onClick({ target }: MouseEvent, row: number): void {
    const cell = (target as Element).closest('[role=gridcell]');
    if (cell?.id === currentCell) setEditedCell(currentCell);
    else if (cell) moveTo({ row, column: Number(cell.ariaColIndex) - 1 });
  }

  return (
    <div
      ref={grid}
      className="grid"
      role="grid"
      tabIndex={0}
      aria-label="Cities"
      aria-describedby="keys"
      aria-rowcount={rows.size + 1}
      aria-activedescendant={currentCell}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => target.matches(':focus-visible') && revealCursor(grid.current!)}
    >
      <div role="row" aria-rowindex={1}>
        {FIELDS.map((name) => (
          <div key={name} role="columnheader" className={name}>
            {RULES[name].label}
          </div>
        ))}
      </div>
      <div role="rowgroup" style={{ '--rows': rows.size } as CSSProperties}>
        {drawn.map((row) => {
          const entry = rows.get(row)!;
          const isCurrent = row === cursor.row;
          const editor = isCurrent && editedCell && (
            <CellEditor id={entry.id} city={entry.city} field={field} onClose={closeEditor} />
          );
          // The position is set here, so that a row that only shifts is not rendered again.
          return (
            <div
              key={entry.id}
              role="row"
              aria-rowindex={row + 2}
              style={{ '--row': row } as CSSProperties}
              onClick={(event) => onClick(event, row)}
            >
              <CityRow
                entry={entry}
                current={isCurrent ? field : undefined}
                editor={editor || null}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Scrolls to the current cell, unless the user is busy elsewhere on the page. */
function revealCursor(grid: HTMLElement): void {
  if (document.activeElement !== grid) return;
  grid.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
}
