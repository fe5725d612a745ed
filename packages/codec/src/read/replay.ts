import { Application, type Change, type Layout } from '@keepsake/state/internal';
import { MeteredWriter, type Meter } from '../limits/metered-writer';

/** Applies a stored timeline's changes to `state`, and reports the work to `meter`. */
export function replay(state: unknown, changes: readonly Change[], meter: Meter): unknown {
  return new Replay(changes, meter).run(state);
}

/** The format stores no old values to check. Keys are read with their state, so they are the very objects in it. */
class Replay extends Application {
  constructor(
    changes: readonly Change[],
    private readonly meter: Meter,
  ) {
    super(changes);
  }

  protected override writerFor(container: unknown, layout: Layout): MeteredWriter {
    return new MeteredWriter(container, layout, this.meter);
  }
}
