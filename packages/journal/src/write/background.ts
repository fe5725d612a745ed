// Stores a state afresh while later saves go on being added to the old log. A state never changes,
// so this may take as many turns of the event loop as it needs.
import { type Turns } from '../turns';
import { snapshotOf, type Setup } from './entries';
import { type Generations } from './generations';
import { type Log, type NewEntry } from './log';
import { Pacer, STOPPED } from './pacer';
import { adviseOnRoom } from './room';

/** A snapshot this short takes no longer than a pause would. */
const SHORT = 32_768;

export class BackgroundSnapshot {
  /** Whether a save may as well wait for it. Nothing is then left running once that resolves. */
  readonly isShort: boolean;
  /** Gives whether the new generation opens. It does not if this was stopped or overtaken. */
  readonly done: Promise<boolean>;
  private readonly pacer = new Pacer();
  /** Records that the old log has, and the new one still lacks. */
  private readonly missing: NewEntry[] = [];
  /** What is being done outside the turns. */
  private busy: Promise<unknown> = Promise.resolve();
  private log: Log | undefined;
  private discarding: Promise<void> | undefined;

  /** `state` is the one that the log of `generations` ends with. */
  constructor(
    private readonly setup: Setup,
    private readonly generations: Generations,
    private readonly turns: Turns,
    state: unknown,
    isThorough: boolean,
  ) {
    const { baseline, cost } = generations.log!.tip;
    this.isShort = !isThorough && baseline < SHORT && cost < 3 * SHORT;
    this.done = this.run(state, isThorough);
  }

  /** Call it for each record that is added to the old log. */
  add(record: NewEntry): void {
    this.missing.push(record);
    this.pacer.hurry();
  }

  /** Call it in a turn. Once it resolves, this writes nothing more. */
  async stop(): Promise<void> {
    this.pacer.stop();
    await this.busy.catch(() => {});
    await this.discard();
  }

  private async run(state: unknown, isThorough: boolean): Promise<boolean> {
    const { generations, pacer } = this;
    let isSwitched = false;
    try {
      await (this.busy = this.prepare(state, generations.log!.tip.revision));
      await this.turns.take(async () => {
        pacer.check();
        if (generations.unfinished) return;
        await this.catchUp();
        isSwitched = await generations.switchTo(this.log!, () => {});
        if (isSwitched) this.busy = generations.inventory.sweep(isThorough);
      });
      await this.busy;
    } catch (error) {
      if (error !== STOPPED) throw error;
    } finally {
      if (!isSwitched) await this.discard();
    }
    return isSwitched;
  }

  private async prepare(state: unknown, revision: string): Promise<void> {
    const { setup, pacer } = this;
    if (!this.isShort) await pacer.pause(); // The save that began this resolves first.
    const snapshot = await snapshotOf(setup, state, pacer, revision);
    try {
      pacer.check();
      this.log = await this.generations.prepare(snapshot, pacer);
      await this.catchUp();
    } catch (error) {
      adviseOnRoom(setup.items, error, snapshot.length);
      throw error;
    }
  }

  /** Copies the records that are missing now. More may come meanwhile, unless this has the turn. */
  private async catchUp(): Promise<void> {
    const { pacer } = this;
    for (const record of this.missing.splice(0)) {
      pacer.check();
      if (!this.log!.hasRoom) throw STOPPED;
      await this.log!.append(record, pacer);
      await pacer.step();
    }
  }

  private discard(): Promise<void> | undefined {
    return this.log && (this.discarding ??= this.generations.discard(this.log.id));
  }
}
