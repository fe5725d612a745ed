import { useAppSelector } from '../store/hooks';
import './saving.css';

export function SaveProblem({ onRetry }: { onRetry(): void }) {
  const { status, reason } = useAppSelector((root) => root.saving);

  if (status === 'ended') {
    return (
      <div className="save-problem" role="alert">
        <p>
          <strong>
            The saved history was deleted, or a newer version of this app took it over.
          </strong>{' '}
          Edits in this tab are no longer saved. Reloading drops them.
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
