// Applies stored changes. They hold no old values to check, and their keys are read with their state.
import { Application, kindOf, type Change, type Layout } from '@keepsake/state/internal';
import { MeteredWriter, type Meter } from '../limits/metered-writer';

/**
 * The plain objects and arrays that replay has copied, and that nothing but the newest state holds.
 * Later changes write to them in place, so a large one is copied once, and not once for each change.
 */
export class Ownership {
  containers = new WeakSet<object>();

  /** Call it when something else comes to hold a part of the state. */
  release(): void {
    this.containers = new WeakSet();
  }
}

/** Reports its work to `meter`. Without `ownership`, it alters nothing that it is given. */
export class Replay extends Application {
  constructor(
    changes: readonly Change[],
    private readonly meter: Meter,
    private readonly ownership?: Ownership,
  ) {
    super(changes);
  }

  protected override writerFor(container: unknown, layout: Layout): MeteredWriter {
    const { meter, ownership } = this;
    return ownership && kindOf(container) === undefined
      ? new OwningWriter(container as object, layout, meter, ownership.containers)
      : new MeteredWriter(container, layout, meter);
  }
}

class OwningWriter extends MeteredWriter {
  constructor(
    container: object,
    layout: Layout,
    meter: Meter,
    private readonly owned: WeakSet<object>,
  ) {
    super(container, layout, meter);
    this.isThawed = owned.has(container);
  }

  override finish(): unknown {
    const written = super.finish() as object;
    if (written !== this.original) this.owned.add(written);
    return written;
  }
}
