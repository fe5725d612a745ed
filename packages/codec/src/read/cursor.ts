import { isIndex } from '@keepsake/core/internal';
import { isPlainArray } from '@keepsake/state/internal';
import { type Budget } from '../limits/budget';
import { damaged, Fault } from '../error';

/** Takes the items of one array of the input in turn. Each earns its share of the budget. */
export class Cursor {
  private position = 0;

  constructor(
    private readonly items: readonly unknown[],
    private readonly budget: Budget,
  ) {}

  get isDone(): boolean {
    return this.position >= this.items.length;
  }

  get left(): number {
    return this.items.length - this.position;
  }

  /** Whether every other item, from the next on, is one of `names` in turn. */
  hasNames(names: readonly string[]): boolean {
    const { items, position } = this;
    for (let i = 0; i < names.length; i++) if (items[position + 2 * i] !== names[i]) return false;
    return true;
  }

  take(): unknown {
    if (this.isDone) throw new Fault('damaged', 'an array lacks an item');
    const item = this.items[this.position++];
    this.budget.earn(item);
    return item;
  }

  /** A plain array with room for exactly the items that are left. It takes none. */
  copyRest(): unknown[] {
    const { items, position } = this;
    return isPlainArray(items) ? items.slice(position) : Array.from(items).slice(position);
  }

  /** Takes an integer in `0..bound-1`. */
  takeIndex(bound: number, expected: string): number {
    const index = this.take() as number;
    if (!isIndex(index, bound)) throw damaged(expected, index);
    return index + 0; // Turns -0 into 0.
  }

  finish(): void {
    if (!this.isDone) throw damaged('the end of an array', this.items[this.position]);
  }
}
