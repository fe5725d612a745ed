import { jump, redo, undo } from '@keepsake/redux';
import { changesBetween } from '../cities/changes';
import { RULES } from '../cities/fields';
import { useAppDispatch, useAppSelector } from '../store/hooks';
import { selectHistory } from '../store/selectors';
import type { History } from '../store/store';
import './history.css';

/** Beyond this many states, the marks on the slider would run together. */
const MAX_MARKS = 60;

export function HistoryBar() {
  const dispatch = useAppDispatch();
  const history = useAppSelector(selectHistory);
  const lastStep = history.size - 1;
  const position = `Step ${history.index} of ${lastStep}`;

  // A `disabled` button would drop the keyboard's focus on reaching either end of the history.
  return (
    <section className="history card" aria-label="History">
      <button aria-disabled={!history.canUndo} onClick={() => dispatch(undo())}>
        <span aria-hidden>←</span> Undo
      </button>
      <button aria-disabled={!history.canRedo} onClick={() => dispatch(redo())}>
        Redo <span aria-hidden>→</span>
      </button>
      <div className="slider">
        <div className="track" aria-hidden>
          <div className="past" style={{ width: `${(100 * history.index) / (lastStep || 1)}%` }} />
          {history.size <= MAX_MARKS &&
            Array.from({ length: history.size }, (_, step) => (
              <i key={step} className={step <= history.index ? 'reached' : undefined} />
            ))}
        </div>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={position}
          max={lastStep}
          value={history.index}
          onChange={(event) => dispatch(jump(event.target.valueAsNumber))}
        />
      </div>
      <p role="status">
        <strong>{position}</strong> <span>{describePresent(history)}</span>
      </p>
    </section>
  );
}

function describePresent(history: History): string {
  if (!history.canUndo) return 'The original table';
  const previous = history.undo().present.entities;
  return changesBetween(previous, history.present.entities)
    .map(({ path: [id, field], after }) => {
      const value = RULES[field].show(after) || 'nothing';
      return `${previous.getOrThrow(id).name}: ${field} set to ${value}`;
    })
    .join('; ');
}
