// Turns states into the texts of a log, and back.
import { CodecError } from '@keepsake/codec';
import { fromText, toText, type Settings } from '@keepsake/codec/internal';
import { applyDelta } from './delta/apply';
import { findDelta } from './delta/find';
import { type Delta } from './delta/format';
import { IdentityKeys } from './delta/identity-keys';
import { type Loaded } from './storage/load';
import { Log } from './storage/log';
import { type Records } from './storage/records';

/**
 * The deltas may grow to this share of the snapshot's length. Replaying a character takes about five
 * times as long as parsing one, so opening then takes a little over twice as long as `parse`.
 */
const DELTA_SHARE = 1 / 4;

/** Below this many characters, a snapshot saves nothing worth its extra writes. */
const MIN_ALLOWANCE = 2048;

export class Keeper {
  private readonly log: Log;
  private readonly keys = new IdentityKeys();
  /** The state that the log holds, if it takes deltas. */
  private stored: unknown;
  private snapshotLength = 0;
  private allowance = 0;

  constructor(
    private readonly records: Records,
    private readonly settings: Settings,
    private readonly version: number,
    loaded: Loaded,
  ) {
    this.log = new Log(records, loaded);
  }

  /** The loaded state, and the application's version that stored it. */
  restore(snapshot: string, deltas: readonly string[]): [state: unknown, version: number] {
    const end = snapshot.indexOf('\n');
    const version = Number(snapshot.slice(0, end));
    if (version > this.version) {
      const problem = `was stored by version ${version} of the application; this is ${this.version}`;
      throw this.records.error('newer-version', problem);
    }
    let state = this.read(snapshot.slice(end + 1));
    for (const delta of deltas) state = applyDelta(state, this.read(delta) as Delta);
    this.remember(state, snapshot);
    if (version < this.version) this.log.takesDeltas = false;
    return [state, version];
  }

  async write(state: unknown): Promise<void> {
    const { log } = this;
    if (log.conflict) throw log.conflict;
    if (log.isInDoubt) await log.settleDoubt();
    const delta = log.takesDeltas ? this.deltaTo(state) : undefined;
    if (delta === '' || (delta && log.length + delta.length <= this.allowance)) {
      if (delta !== '') await log.append(delta);
      this.stored = state;
      return;
    }
    const snapshot = `${this.version}\n${toText(state, this.settings, this.keys)}`;
    // If there is no room for two snapshots, the next saves can still be deltas.
    this.allowance += this.snapshotLength * DELTA_SHARE;
    await log.replace(snapshot);
    this.remember(state, snapshot);
  }

  async clear(): Promise<void> {
    const { log } = this;
    if (log.conflict) throw log.conflict;
    if (log.isInDoubt) await log.settleDoubt();
    await log.clear();
    this.stored = undefined;
  }

  private remember(state: unknown, snapshot: string): void {
    this.stored = state;
    this.snapshotLength = snapshot.length;
    this.allowance = Math.max(MIN_ALLOWANCE, snapshot.length * DELTA_SHARE);
  }

  /** Empty if nothing changed, and `undefined` if only a snapshot will do. */
  private deltaTo(state: unknown): string | undefined {
    const { keys } = this;
    keys.isTouched = false;
    try {
      const delta = findDelta(this.stored, state, keys);
      const text = delta.length > 0 ? toText(delta, this.settings, keys) : '';
      return keys.isTouched ? undefined : text;
    } catch {
      return undefined; // If the state cannot be stored, the snapshot's error has the true path.
    }
  }

  private read(text: string): unknown {
    try {
      return fromText(text, this.settings, this.keys);
    } catch (error) {
      if (!(error instanceof CodecError) || error.code !== 'newer-version') throw error;
      throw this.records.error('newer-version', `cannot be read: ${error.message}`, error);
    }
  }
}
