// Tells a tab when to look for what other tabs have saved.
import { openChannel } from '../storage/channel';
import { type Items } from '../storage/items';

declare const setInterval: (callback: () => void, ms: number) => { unref?(): void };
declare const clearInterval: (timer: unknown) => void;

interface Target {
  addEventListener?(type: string, listener: () => void, isCapturing: boolean): void;
  removeEventListener?(type: string, listener: () => void, isCapturing: boolean): void;
}

/** A tab may have missed messages before any of these. The window captures those of its document. */
const EVENTS = ['visibilitychange', 'resume', 'pageshow'];

/** A tab that closes just after saving sends no message. A look that finds nothing costs two short reads. */
const LOOK_EVERY_MS = 3000;

/** Calls `look` whenever there may be news. `isRoutine` is true if only time has passed. Gives a function that stops it. */
export function watchForNews(items: Items, look: (isRoutine: boolean) => void): () => void {
  const window = globalThis as Target;
  const wake = (): void => look(false);
  const channel = openChannel(items.prefix);
  if (channel) channel.onmessage = ({ data }): void => void (data !== items.sender && wake());
  for (const type of EVENTS) window.addEventListener?.(type, wake, true);
  const timer = setInterval(() => look(true), LOOK_EVERY_MS);
  timer.unref?.();
  return () => {
    channel?.close();
    for (const type of EVENTS) window.removeEventListener?.(type, wake, true);
    clearInterval(timer);
  };
}
