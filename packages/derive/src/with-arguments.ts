// One selector is kept for each set of arguments. Which of them are still in use, nobody says:
// a list of rows asks for hundreds again and again, and a search box never comes back to most.
//
//   1. The most recently used selectors are held strongly. The others are *retired*.
//   2. A retired selector lives for as long as one of its results does. So a result that somebody
//      holds keeps its identity.
//   3. Asking for retired arguments makes room for one more selector, and asking for new ones takes
//      that room back. So the room grows to what is in use, and shrinks again.
import { tuple } from '@keepsake/core';
import { isObject } from '@keepsake/core/internal';
import { ImmutableMap } from '@keepsake/map';
import { Notebook } from './notes';
import { checked, toSelector, type Selector } from './selectors';

/** The least room: enough for a few search boxes, and for their backspaces. */
const MIN_ROOM = 16;
/** The same without `WeakRef`, where a retired selector is gone: enough for a long list of rows. */
const MIN_ROOM_WITHOUT_WEAK_REF = 1000;
/** How many retired arguments are remembered after their selectors have gone, for rule 3. */
const REMEMBERED = 4096;

interface Slot {
  readonly args: unknown;
  /** `undefined` while it is retired. */
  selector: Selector | undefined;
  retired: WeakRef<Selector> | undefined;
}

class Selectors {
  private readonly slots = ImmutableMap.builder<unknown, Slot>();
  /** Both sets have the least recently used first. */
  private readonly active = new Set<Slot>();
  private readonly retired = new Set<Slot>();
  private extraRoom = 0;
  private sweepAt = 2 * REMEMBERED;

  constructor(private readonly build: (args: unknown[]) => Selector) {}

  get(given: unknown[]): Selector {
    // A lone primitive is its own key, which saves making and hashing a tuple.
    const args = given.length === 1 && !isObject(given[0]) ? given[0] : tuple(...given);
    const known = this.slots.get(args);
    if (known?.selector) {
      this.active.delete(known);
      this.active.add(known);
      return known.selector;
    }
    const selector = known?.retired?.deref() ?? this.build(given);
    if (known) this.retired.delete(known);
    const slot = { args, selector, retired: undefined };
    this.slots.set(args, slot);
    this.active.add(slot);
    this.extraRoom = Math.max(0, this.extraRoom + (known ? 1 : -1));
    this.retireSurplus();
    return selector;
  }

  private retireSurplus(): void {
    const canHoldWeakly = typeof WeakRef === 'function';
    const room = (canHoldWeakly ? MIN_ROOM : MIN_ROOM_WITHOUT_WEAK_REF) + this.extraRoom;
    for (const slot of this.active) {
      if (this.active.size <= room) break;
      if (canHoldWeakly) slot.retired = new WeakRef(slot.selector!);
      slot.selector = undefined;
      this.active.delete(slot);
      this.retired.add(slot);
    }
    if (this.retired.size >= this.sweepAt) this.sweep();
  }

  /** Forgets the oldest arguments whose selectors have gone. */
  private sweep(): void {
    for (const slot of this.retired) {
      if (this.retired.size <= REMEMBERED) break;
      if (slot.retired?.deref()) continue;
      this.retired.delete(slot);
      this.slots.delete(slot.args);
    }
    this.sweepAt = 2 * this.retired.size;
  }
}

export type Build = (view: Selector, ...args: unknown[]) => unknown;

export function withArguments(
  view: Selector,
  build: Build,
): (state: unknown, ...args: unknown[]) => unknown {
  checked('withArguments', 'build', build);
  const selectors = new Selectors((args) => toSelector('withArguments', build(view, ...args)));
  const makers = new Notebook<Selector>();
  return (state, ...args) => {
    const selector = selectors.get(args);
    const result = selector(state);
    if (isObject(result)) makers.set(result, selector);
    return result;
  };
}
