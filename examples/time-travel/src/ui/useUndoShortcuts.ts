import { redo, undo } from '@keepsake/redux';
import { useEffect } from 'react';
import { useAppDispatch } from '../store/hooks';

/** Ctrl or ⌘ with Z undoes, and with Shift+Z or Y redoes. A text box keeps these keys for its text. */
export function useUndoShortcuts(): void {
  const dispatch = useAppDispatch();
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = event.key.toLowerCase();
      const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && /^[yz]$/.test(key);
      const isTyping = event.target instanceof HTMLInputElement && event.target.type !== 'range';
      if (!isShortcut || isTyping) return;
      event.preventDefault();
      dispatch(key === 'y' || event.shiftKey ? redo() : undo());
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [dispatch]);
}
