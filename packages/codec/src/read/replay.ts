import { Application, type Change, type Layout } from '@keepsake/state/internal';
import { MeteredWriter, type Meter } from '../limits/metered-writer';

/** Applies a stored timeline's changes to `state`, and reports the work to `meter`. */
export function replay(state: unknown, changes: readonly Change[], meter: Meter): unknown {
  return new Replay(changes, meter).run(state);
}

class Replay extends Application {
  constructor(
    changes: readonly Change[],
    private readonly meter: Meter,
  ) {
    super(changes);
  }

  protected writerFor(container: unknown, layout: Layout): MeteredWriter {
    return new MeteredWriter(container, layout, this.meter);
  }

  /** Changes are read together with their state, so their keys are the very objects that are stored. */
  protected storedKey(_: MeteredWriter, key: unknown): unknown {
    return key;
  }

  protected expectOld(): void {
    // The format stores no old values.
  }

  protected expectMember(): void {
    // Only the key is added, and comparing it with the value would be work that nothing pays for.
  }
}
