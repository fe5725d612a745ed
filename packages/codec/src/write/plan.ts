// What the parts of an encoder share.
import { type FormatVersion, type Json } from '../format/tags';
import { type Passing, type ReplayBound } from '../limits/replay-bound';
import { type Watcher } from '../watcher';
import { type Met } from './met';
import { type Output, type Work } from './output';

/** How to write one value. Each attempt passes on to the next what it has learnt. */
export interface Plan {
  /** Objects to write out even where changes could rebuild them. An attempt may add to them. */
  readonly pinned: Set<object>;
  /** Of this many steps of a timeline, one is stored whole. */
  wholeEvery: number;
  /** Whether a container that is mostly new is stored whole, and not as changes. */
  readonly replacesMostlyNew: boolean;
  readonly watcher: Watcher | undefined;
  /** Given when the output is a record of changes to a state that the reader has already. */
  readonly record?: RecordRules;
}

export interface RecordRules {
  /** The plain containers that the reader changes in place, since it has copied them before. */
  readonly owned: WeakSet<object>;
  /** Whether `value` must be replaced whole if it changes. */
  isOpaque(value: object): boolean;
  /** Throws unless a stored copy of `key` finds its entry in `collection`. */
  checkKey(collection: object, key: object): void;
  /** Is told of each value that leaves the state, outside any timeline. It may throw. */
  drop(value: unknown): void;
}

/** Where a decoder finds an object that replay rebuilds. */
export interface Place {
  readonly run: { readonly number: number; reach(checkpoint: number): void };
  readonly checkpoint: number;
  readonly keys: readonly unknown[];
  /** What the containers on the way to it can cost. */
  readonly passing: Passing;
}

/**
 * How a decoder gets an object that was met before: by its number, or from a replayed state. An
 * `open` one is still being written. A `copy` equalled what it replaced, so no change mentions it.
 */
export type Whereabouts = number | Place | 'open' | 'copy';

/** What changes need of the encoder that they are written for. */
export interface Host {
  readonly path: unknown[];
  readonly met: Met<Whereabouts>;
  readonly plan: Plan;
  readonly formatVersion: FormatVersion;
  readonly replayBound: ReplayBound;
  /** Runs of changes are numbered as they begin. */
  runCount: number;
  changeCount: number;
  write(value: unknown): Json;
  writeSmall(value: unknown): Json;
  stream(value: unknown, output: Output): Work;
  inspect(value: object): string;
  typeNameOf(value: object): string | undefined;
  countItems(count: number): void;
  /** Whether enough has been done since the last pause for another. */
  shouldPause(): boolean;
}
