import { RULES } from '../cities/fields';
import { conflictsDismissed, type Conflict } from '../store/conflicts';
import { useAppDispatch, useAppSelector } from '../store/hooks';
import { selectOriginal } from '../store/selectors';
import './saving.css';

export function Conflicts() {
  const dispatch = useAppDispatch();
  const conflicts = useAppSelector((root) => root.conflicts);

  if (conflicts.length === 0) return null;
  return (
    <div className="save-problem" role="alert">
      <p>
        <strong>Another tab edited the same {conflicts.length === 1 ? 'cell' : 'cells'}.</strong>{' '}
        {conflicts.map((conflict, index) => (
          <Outcome key={index} {...conflict} />
        ))}
      </p>
      <button onClick={() => dispatch(conflictsDismissed())}>Dismiss</button>
    </div>
  );
}

function Outcome({ id, field, mine, theirs }: Conflict) {
  const { name } = useAppSelector(selectOriginal).getOrThrow(id);
  const { show } = RULES[field];
  return `${name}: this tab’s ${field}, “${show(mine)}”, replaced “${show(theirs)}”. `;
}
