import { wrongType } from '@keepsake/core/internal';

/** What {@link undo}, {@link redo} and {@link jump} make. Every `undoable` in a store answers it. */
export type TimelineAction = ReturnType<typeof undo | typeof redo | typeof jump>;

/** Makes the action that goes one step back. At the oldest state, it changes nothing. */
export function undo(): { type: 'keepsake/undo' } {
  return { type: 'keepsake/undo' };
}

/** Makes the action that goes one step forward. At the newest state, it changes nothing. */
export function redo(): { type: 'keepsake/redo' } {
  return { type: 'keepsake/redo' };
}

/**
 * Makes the action that goes to the state at `index`. A timeline with no such state stays as it is.
 *
 * @throws TypeError unless `index` is a number. A slider's `value` is a string.
 */
export function jump(index: number): { type: 'keepsake/jump'; payload: number } {
  if (typeof index !== 'number') throw wrongType('', 'jump', 'index', 'a number', index);
  return { type: 'keepsake/jump', payload: index };
}

/**
 * Makes the action that keeps only the present of every `undoable`.
 *
 * @example
 * store.dispatch(documentOpened(text));
 * store.dispatch(clearHistory()); // undo cannot go back to the document before
 */
export function clearHistory(): { type: 'keepsake/clearHistory' } {
  return { type: 'keepsake/clearHistory' };
}
