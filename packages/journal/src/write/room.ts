// What a journal does about a full storage.
import { isObject } from '@keepsake/core/internal';
import { Timeline } from '@keepsake/state';
import { JournalError } from '../error';
import { NotKeptError, type Items } from '../storage/items';

/** How browsers, Node and SQLite say it. */
const FULL = /quota|ENOSPC|EDQUOT|no space|(disk|storage|database)\b.*\bfull|SQLITE_FULL/i;

/** Whether the storage said that it is full, so that the write is known to have failed. */
export function saysFull(error: unknown): boolean {
  if (!isObject(error) || error instanceof JournalError || error instanceof NotKeptError)
    return false;
  const { name, code, message } = error as Record<string, unknown>;
  return name !== 'CodecError' && FULL.test(`${String(name)} ${String(code)} ${String(message)}`);
}

export function mayBeFull(error: unknown): boolean {
  return error instanceof NotKeptError || saysFull(error);
}

/** Adds advice to the storage's own error, which callers tell by its name or its identity. */
export function adviseOnRoom(items: Items, error: unknown, length: number): void {
  if (!mayBeFull(error)) return;
  const start = items.sentence('needs room');
  const [said] = String((error as Error).message).split(`\n${start}`);
  const advice = `for about ${length} more characters. Free some, or call clear() and save again`;
  const value = `${said}\n${start} ${advice}`;
  Reflect.defineProperty(error as Error, 'message', { value, writable: true, configurable: true });
}

const SAMPLES = 8;
const MAX_DEPTH = 4;

/** About how many characters `value` takes in storage, from a few samples at each level. */
export function roughLength(value: unknown, depth = 0): number {
  if (typeof value === 'string') return value.length + 3;
  if (!isObject(value) || depth > MAX_DEPTH) return 4;
  if (Timeline.is(value)) return roughLength(value.present, depth);
  const children = (Symbol.iterator in value ? value : Object.values(value)) as Iterable<unknown>;
  const { size, length = size } = children as { size?: unknown; length?: unknown };
  if (typeof length !== 'number' || length === 0) return 4;
  let sum = 0;
  let count = 0;
  for (const child of children) {
    sum += roughLength(child, depth + 1);
    if (++count === SAMPLES) break;
  }
  return (sum / count) * length || 4;
}
