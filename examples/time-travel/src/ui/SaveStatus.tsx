import { useAppDispatch, useHistory, useSaving } from '../store/hooks';
import { saveEnded } from '../store/saving';
import { save } from '../store/storage';

export function SaveStatus() {
  const { status } = useSaving();
  return (
    <p className={`save-status ${status}`}>
      {status === 'saved' ? 'Saved in this browser' : 'Not saved'}
    </p>
  );
}

const PROBLEMS = {
  failed: { summary: 'Your latest changes could not be saved.', remedy: 'Try again' },
  unreadable: {
    summary: 'The saved history could not be read. It is untouched, and new edits are not saved.',
    remedy: 'Discard it and resume saving',
  },
};

export function SaveProblem() {
  const dispatch = useAppDispatch();
  const history = useHistory();
  const saving = useSaving();
  if (saving.status === 'saved') return null;

  const { summary, remedy } = PROBLEMS[saving.status];
  return (
    <div className="save-problem" role="alert">
      <p>
        <strong>{summary}</strong> {saving.reason}
      </p>
      <button onClick={() => dispatch(saveEnded(save(history)))}>{remedy}</button>
    </div>
  );
}
