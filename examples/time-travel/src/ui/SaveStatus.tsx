import { useEffect } from 'react';
import { useAppSelector } from '../store/hooks';
import type { Saving } from '../store/saving';
import './saving.css';

const LABELS: Partial<Record<Saving, string>> = {
  saving: 'Saving…',
  saved: 'Saved',
  off: 'Saving is off',
};

export function SaveStatus() {
  const status = useAppSelector((root) => root.saving.status);
  const canStillSave = status === 'saving' || status === 'full' || status === 'failed';

  // The browser asks before it closes a page whose edits could yet be saved.
  useEffect(() => {
    if (!canStillSave) return;
    const ask = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', ask);
    return () => window.removeEventListener('beforeunload', ask);
  }, [canStillSave]);

  return <p className={`save-status ${status}`}>{LABELS[status] ?? 'Not saved'}</p>;
}
