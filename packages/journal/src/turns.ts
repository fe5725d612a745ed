/** Runs tasks one after another. */
export class Turns {
  /** The last task given, while it is unfinished. */
  last: Promise<void> | undefined;

  /** Runs `task` once those before it have ended, well or not, and never inside the caller. */
  take(task: () => Promise<void>): Promise<void> {
    const run = async (): Promise<void> => {
      try {
        await task();
      } finally {
        if (this.last === done) this.last = undefined;
      }
    };
    const done: Promise<void> = (this.last ?? Promise.resolve()).then(run, run);
    return (this.last = done);
  }
}
