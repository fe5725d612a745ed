// Turns a journal's texts into its state.
import { CodecError } from '@keepsake/codec';
import {
  fromText,
  Ownership,
  RecordReader,
  type Settings,
  type Watcher,
} from '@keepsake/codec/internal';
import { applyDelta, type Delta } from '../format-1/replay';
import { type Items } from '../storage/items';
import { type Contents } from './load';

export interface Restored {
  readonly state: unknown;
  /** The application's version that stored it. */
  readonly version: number;
  /** What a reader of the same records changes in place. */
  readonly ownership: Ownership;
  /** Whether it stopped at a change that will not replay. */
  readonly isPartial: boolean;
}

export interface RestoreOptions {
  readonly items: Items;
  readonly settings: Settings;
  readonly watcher: Watcher;
  /** The application's version now. */
  readonly version: number;
  readonly recover: boolean;
}

/** `contents` must hold a state. `count` is the number of changes to replay at most. */
export function restore(contents: Contents, options: RestoreOptions, count = Infinity): Restored {
  const { generation, format1 } = contents;
  const { items, settings, watcher } = options;
  const deltas = format1?.deltas.slice(0, count) ?? [];
  const records = generation?.records.slice(0, count - deltas.length) ?? [];
  const { version } = records.at(-1) ?? format1 ?? generation!.snapshot;
  checkVersion(items, version, options.version);

  const snapshot = format1?.snapshot ?? generation!.snapshot.text;
  const reader = new RecordReader(settings, watcher, snapshot.length);
  const olderOwnership = new Ownership();
  let replayed = -1;
  try {
    let state = fromText(snapshot, settings, watcher);
    replayed = 0;
    for (const delta of deltas) {
      state = applyDelta(state, fromText(delta, settings, watcher) as Delta, olderOwnership);
      replayed++;
    }
    for (const { text } of records) {
      state = reader.apply(state, text);
      replayed++;
    }
    return { state, version, ownership: reader.ownership, isPartial: count !== Infinity };
  } catch (error) {
    const failure = replayFailure(items, error, replayed);
    if (!options.recover || replayed < 0 || !isDamage(error)) throw failure;
    // The change that failed may have been half made, in place.
    return restore(contents, options, replayed);
  }
}

export function checkVersion(items: Items, stored: number, current: number): void {
  if (stored <= current) return;
  const problem = `was stored by version ${stored} of the application; this is ${current}`;
  throw items.error('newer-version', problem);
}

/** A missing name or a limit is mended by other options, so `recover` must not give up data for it. */
function isDamage(error: unknown): boolean {
  return !(error instanceof CodecError) || error.code === 'damaged' || error.code === 'truncated';
}

/** The error for the change numbered `index`, or for the snapshot if that is negative. */
function replayFailure(items: Items, error: unknown, index: number): unknown {
  const { message } = Object(error) as Partial<Error>;
  if (error instanceof CodecError && error.code === 'newer-version')
    return items.error('newer-version', `cannot be read: ${message}`, error);
  if (index < 0 || !isDamage(error)) return error;
  return items.damaged(`change ${index + 1} will not replay (${message})`, error);
}
