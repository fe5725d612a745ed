import { useState } from 'react';
import { changesBetween, type Change } from '../cities/changes';
import { RULES } from '../cities/fields';
import { useAppSelector } from '../store/hooks';
import { selectHistory, selectOriginal } from '../store/selectors';
import { count } from './count';
import './diff.css';

/** A fixed step, or wherever the slider is. */
type Point = number | 'present';

export function DiffPanel() {
  const history = useAppSelector(selectHistory);
  const [from, setFrom] = useState<Point>(0);
  const [to, setTo] = useState<Point>('present');

  // An edit after an undo drops the undone steps, and a chosen one may be among them.
  if (from !== 'present' && from >= history.size) setFrom('present');
  if (to !== 'present' && to >= history.size) setTo('present');

  const citiesAt = (point: Point) =>
    ((point !== 'present' && history.at(point)) || history.present).entities;
  const changes = changesBetween(citiesAt(from), citiesAt(to));

  return (
    <section className="diff card" aria-label="Diff">
      <div className="card-head">
        <h2>Diff</h2>
        <p role="status">{count(changes.length, 'change')}</p>
      </div>
      <div className="points">
        <PointPicker label="From" steps={history.size} point={from} onPick={setFrom} />
        <PointPicker label="To" steps={history.size} point={to} onPick={setTo} />
      </div>
      {changes.length === 0 ? (
        <p className="empty">
          {history.size === 1 ? 'Edit a cell to start the history.' : 'These points are the same.'}
        </p>
      ) : (
        <ul aria-label="Changes" tabIndex={0}>
          {changes.map((change) => (
            <ChangeItem key={change.path.join()} change={change} />
          ))}
        </ul>
      )}
    </section>
  );
}

interface PointPickerProps {
  label: string;
  steps: number;
  point: Point;
  onPick(point: Point): void;
}

function PointPicker({ label, steps, point, onPick }: PointPickerProps) {
  return (
    <label>
      {label}
      <select
        value={point}
        onChange={({ target: { value } }) => onPick(value === 'present' ? value : Number(value))}
      >
        <option value="present">Present</option>
        {Array.from({ length: steps }, (_, step) => (
          <option key={step} value={step}>
            {step === 0 ? 'Original' : `Step ${step}`}
          </option>
        ))}
      </select>
    </label>
  );
}

function ChangeItem({ change: { path, before, after } }: { change: Change }) {
  const [id, field] = path;
  const { name } = useAppSelector(selectOriginal).getOrThrow(id);
  const { label, show } = RULES[field];
  return (
    <li>
      <p>
        <strong>{name}</strong> <span>{label}</span>
      </p>
      <p>
        <del>{show(before) || '(empty)'}</del> → <ins>{show(after) || '(empty)'}</ins>
      </p>
    </li>
  );
}
