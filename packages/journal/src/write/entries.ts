// Turns states into snapshots and records.
import {
  toChunks,
  workOfSnapshot,
  writeRecord,
  type Ownership,
  type Settings,
} from '@keepsake/codec/internal';
import { type IdentityKeys } from '../identity-keys';
import { type Items } from '../storage/items';
import { FORMAT_1, FORMAT_1_LINEAGE, newRevision } from '../storage/layout';
import { type NewEntry } from './log';
import { type Pacer } from './pacer';
import { roughLength } from './room';

/** What stays the same while a journal is open. */
export interface Setup {
  readonly items: Items;
  readonly settings: Settings;
  readonly keys: IdentityKeys;
  /** The application's version. */
  readonly version: number;
  readonly maxItemLength: number;
}

/** The state that a reader of the log arrives at, and what it changes in place by then. */
export interface Base {
  readonly state: unknown;
  readonly ownership: Ownership;
}

/** Replaying a change takes about as long as parsing so many characters of a snapshot. */
const COST_PER_CHANGE = 400;

/** Copying so many array slots takes about as long as parsing one character. */
const WORK_PER_COST = 32;

/** A record of no changes. It confirms what is stored, and is not written. */
export const UNCHANGED: unique symbol = /* @__PURE__ */ Symbol('unchanged');

export async function snapshotOf(
  setup: Setup,
  state: unknown,
  pacer: Pacer,
  revision: string,
): Promise<NewEntry> {
  const { chunks, changeCount } = await pacer.run(
    toChunks(state, setup.settings, setup.keys.fork()),
  );
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  // A snapshot of a timeline has changes to replay too, so its log may have as many for nothing.
  const cost = -COST_PER_CHANGE * changeCount;
  return { version: setup.version, revision, chunks, length, cost, work: workOfSnapshot(length) };
}

/**
 * Takes the place of a snapshot by pointing at a journal of format 1, whose own snapshot has `length`
 * characters. Its cost is set so high that a true snapshot is due at once.
 */
export function standInFor(headBody: string, version: number, length: number): NewEntry {
  const chunks = [FORMAT_1, headBody];
  return {
    version,
    revision: newRevision(FORMAT_1_LINEAGE),
    chunks,
    length,
    cost: 2 * length + 2 ** 16,
    work: workOfSnapshot(length),
  };
}

export interface RecordWish {
  /** Whether to look for the changes even inside a container that seems mostly new. */
  readonly isThorough: boolean;
  /** If about so many characters leave the state, a snapshot is better: it frees their room. */
  readonly maxDropped: number;
}

/** The changes from `base` to `state`, or `undefined` if only a snapshot will do. */
export async function recordOf(
  { settings, keys, version }: Setup,
  base: Base,
  state: unknown,
  pacer: Pacer,
  revision: string,
  { isThorough, maxDropped }: RecordWish,
): Promise<NewEntry | typeof UNCHANGED | undefined> {
  const watcher = keys.fork();
  let dropped = 0;
  const work = writeRecord(base.state, state, settings, {
    watcher,
    replacesMostlyNew: !isThorough,
    ownership: base.ownership,
    isOpaque: (value) => keys.has(value),
    drop(value) {
      if ((dropped += roughLength(value)) > maxDropped) throw new RangeError('too much is dropped');
    },
  });
  try {
    const record = await pacer.run(work);
    if (watcher.isTouched) return undefined;
    if (record.changeCount === 0) return UNCHANGED;
    const { chunks, length, changeCount } = record;
    const cost = Math.ceil(
      length + COST_PER_CHANGE * changeCount + Math.max(0, record.work) / WORK_PER_COST,
    );
    return { version, revision, chunks, length, cost, work: Math.ceil(record.work) };
  } catch {
    return undefined; // If the state cannot be stored, the snapshot's error has the true path.
  }
}

export function emptyRecord(version: number, revision: string): NewEntry {
  return {
    version,
    revision,
    chunks: ['[]'],
    length: 2,
    cost: COST_PER_CHANGE,
    work: 0,
  };
}
