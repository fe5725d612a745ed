// Decides when a snapshot is written in the background, and keeps track of the one in progress.
import { type Tip } from '../storage/layout';
import { type BackgroundSnapshot } from './background';

/** Replaying the log may take so many times as long as parsing the snapshot, before a new one is due. */
const LOG_SHARE = 1.25;

/** Below this cost, a snapshot saves nothing worth its extra writes. */
const MIN_COST = 16_384;

/** Each segment costs a reader a few more reads. */
const MAX_SEGMENTS = 32;

export class Schedule {
  running: BackgroundSnapshot | undefined;
  /** After a snapshot has failed, the log's cost at which to try again. */
  private retryAt = 0;

  constructor(private readonly maxWork: number) {}

  isDue({ baseline, cost, work, segments }: Tip): boolean {
    const isLong =
      cost > Math.max(MIN_COST, LOG_SHARE * baseline) ||
      segments.length > MAX_SEGMENTS ||
      work > this.maxWork / 2;
    return isLong && cost >= this.retryAt;
  }

  /** Keeps track of `snapshot`, which began when the log had this tip. */
  watch(snapshot: BackgroundSnapshot, { baseline, cost }: Tip): void {
    const end = (isDone: boolean): void => {
      if (this.running === snapshot) this.running = undefined;
      this.retryAt = isDone ? 0 : cost + Math.max(MIN_COST, baseline / 2);
    };
    snapshot.done.then(end, () => end(false));
    this.running = snapshot;
  }

  /** Call it when a new log begins. */
  forgetFailure(): void {
    this.retryAt = 0;
  }

  /** Call it in a turn. */
  async stop(): Promise<void> {
    await this.running?.stop();
    this.running = undefined;
  }
}
