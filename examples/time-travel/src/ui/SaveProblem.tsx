import { useAppSelector } from '../store/hooks';
import './saving.css';

export function SaveProblem({ onRetry }: { onRetry(): void }) {
  const { status, reason } = useAppSelector((root) => root.saving);

  if (status === 'conflict') {
    return (
      <div className="save-problem" role="alert">
        <p>
          <strong>Another tab has changed the saved history.</strong> Edits in this tab are no
          longer saved. Reloading drops them, and shows the other tab’s.
        </p>
        <button onClick={() => location.reload()}>Reload</button>
      </div>
    );
  }
  if (status !== 'full' && status !== 'failed') return null;
  return (
    <div className="save-problem" role="alert">
      <p>
        <strong>Your latest changes could not be saved.</strong>{' '}
        {status === 'full'
          ? 'The browser’s storage is full. Free some space, and try again.'
          : reason}
      </p>
      <button onClick={onRetry}>Try again</button>
    </div>
  );
}
