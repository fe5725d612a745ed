// Cuts long work into slices, and gives way to the event loop between them.
import { type Work } from '@keepsake/codec/internal';

declare const setTimeout: (callback: () => void) => unknown;
declare const MessageChannel:
  | (new () => Record<
      'port1' | 'port2',
      { onmessage: unknown; postMessage(data: 0): void; close(): void }
    >)
  | undefined;

/** Well within a frame, and long enough that the pauses cost only a few percent. */
const SLICE_MS = 3;

/** Is thrown by a pacer that was stopped. */
export const STOPPED: unique symbol = /* @__PURE__ */ Symbol('stopped');

export class Pacer {
  private isStopped = false;
  /** When the slice or the pause began. */
  private since = Date.now();
  private resume: (() => void) | undefined;

  async run<Result>(work: Work<Result>): Promise<Result> {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      if (this.isDue()) await this.pause();
    }
  }

  /** Pauses if the slice is used up. */
  async step(): Promise<void> {
    if (this.isDue()) await this.pause();
  }

  async pause(): Promise<void> {
    this.check();
    this.since = Date.now();
    await new Promise<void>((resolve) => nextTask((this.resume = resolve)));
    this.resume = undefined;
    this.since = Date.now();
    this.check();
  }

  /** Ends a long pause. A program that only ever awaits saves would otherwise never end it. */
  hurry(): void {
    if (this.isDue()) this.resume?.();
  }

  stop(): void {
    this.isStopped = true;
    this.resume?.();
  }

  check(): void {
    if (this.isStopped) throw STOPPED;
  }

  private isDue(): boolean {
    return this.isStopped || Math.abs(Date.now() - this.since) >= SLICE_MS;
  }
}

/** Browsers delay a timer by 4 ms, or a second in a hidden tab, but never a message. */
function nextTask(callback: () => void): void {
  if (typeof MessageChannel !== 'function') return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}
