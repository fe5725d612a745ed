// A record is the text of the changes from one state to the next, which the journal stores in a log.
// It spells them as a timeline does, in version 2. One allowance of work covers a whole log, so that
// opening takes bounded time and memory whatever the records say.
import { type Collection } from '@keepsake/state/internal';
import { Fault, faultOf, report } from './error';
import { type Settings } from './options';
import { ChangeDecoder } from './read/change-decoder';
import { fromText, parseJson } from './read/decode';
import { Decoder, type Input } from './read/decoder';
import { Ownership } from './read/replay';
import { type Watcher } from './watcher';
import { writeSettled } from './write/attempt';
import { ChangeEncoder } from './write/change-encoder';
import { toText } from './write/encode';
import { TextOutput, type Work } from './write/output';
import { type Plan, type RecordRules } from './write/plan';

/** The work that each character of a snapshot or a record allows the records that follow. */
const PER_CHARACTER = 64;

/** A reader allows so many times what a writer does, which covers what the writer only estimates. */
const READERS_MARGIN = 2;

/** A record whose bound would use more than this share of `maxWork` is replayed, to find its true cost. */
const TRIALS_SHARE = 16;

/** Parsing a record of so many characters is worth a pause of its own. */
const MIN_LONG_RECORD = 65_536;

/** With the `work` of the records that follow, this may add up to `maxWork` at most. */
export function workOfSnapshot(length: number): number {
  return -PER_CHARACTER * length;
}

export interface RecordOptions extends Pick<RecordRules, 'isOpaque' | 'drop'> {
  readonly watcher: Watcher;
  readonly replacesMostlyNew: boolean;
  /** What a reader of the log so far owns. It is kept up to date. */
  readonly ownership: Ownership;
}

export interface WrittenRecord {
  readonly chunks: string[];
  readonly length: number;
  readonly changeCount: number;
  /** The most that replaying it costs, less what its length allows. It is usually below zero. */
  readonly work: number;
}

/** @throws CodecError if `after` cannot be stored, or not as changes to `before`. */
export function* writeRecord(
  before: unknown,
  after: unknown,
  settings: Settings,
  { watcher, replacesMostlyNew, ownership, isOpaque, drop }: RecordOptions,
): Work<WrittenRecord> {
  function checkKey(collection: object, key: object): void {
    if (!(collection as Collection).has(fromText(toText(key, settings), settings)))
      throw new Fault('unsupported', 'a copy of this key does not find its entry');
  }
  const record = { owned: ownership.containers, isOpaque, drop, checkKey };
  const plan: Plan = {
    pinned: new Set(),
    wholeEvery: Infinity,
    replacesMostlyNew,
    watcher,
    record,
  };
  let run!: ChangeEncoder;
  const [encoder, { chunks }] = yield* writeSettled(
    'stringify',
    settings,
    plan,
    TextOutput,
    (host, output) => (run = new ChangeEncoder(host, output, true)).writeRecord(before, after),
  );
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  let cost = encoder.replayBound.total;
  if (run.isReferredTo) ownership.release();
  if (
    encoder.needsTrial ||
    run.isReferredTo ||
    cost > PER_CHARACTER * length + settings.maxWork / TRIALS_SHARE
  ) {
    const input = {
      revived: encoder.instances.values(),
      recordAllowance: settings.maxWork + PER_CHARACTER * length,
    };
    const node = parseJson(chunks.join(''));
    if (length >= MIN_LONG_RECORD) yield;
    [, cost] = replayRecord(before, node, settings, input, new Ownership());
  }
  return { chunks, length, changeCount: encoder.changeCount, work: cost - PER_CHARACTER * length };
}

/** Replays the records of one log in turn. */
export class RecordReader {
  /** Records change these in place, so each must be given the state that the one before gave. */
  readonly ownership = new Ownership();
  private allowance: number;

  constructor(
    private readonly settings: Settings,
    private readonly watcher: Watcher,
    snapshotLength: number,
  ) {
    this.allowance = READERS_MARGIN * (settings.maxWork - workOfSnapshot(snapshotLength));
  }

  /** @throws CodecError, after which `state` may be half changed if it came from this reader. */
  apply(state: unknown, text: string): unknown {
    const { settings, watcher, ownership } = this;
    this.allowance += READERS_MARGIN * PER_CHARACTER * text.length;
    const input = { watcher, recordAllowance: this.allowance };
    const [next, cost] = replayRecord(state, parseJson(text), settings, input, ownership);
    this.allowance -= cost;
    return next;
  }
}

function replayRecord(
  state: unknown,
  node: unknown,
  settings: Settings,
  input: Omit<Input, 'version' | 'isTree'>,
  ownership: Ownership,
): [state: unknown, cost: number] {
  const decoder = new Decoder(settings, { version: 2, isTree: true, ...input });
  try {
    const next = new ChangeDecoder(decoder, state, ownership).readRecord(decoder.open(node));
    return [next, decoder.budget.spent];
  } catch (thrown) {
    throw report(
      'parse',
      faultOf(thrown, 'damaged'),
      decoder.path.length > 0 ? decoder.path : undefined,
    );
  }
}
