import { enter, leave } from '../arguments/nesting';

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** Orders two sequences by their first differing item. A prefix comes before what extends it. */
export function compareSequences<T>(a: Iterable<T>, b: Iterable<T>, order: Comparator<T>): number {
  enter('compare');
  try {
    const others = b[Symbol.iterator]();
    for (const item of a) {
      const other = others.next();
      if (other.done) return 1;
      const result = order(item, other.value);
      // An item ties with itself, even where subtracting two infinities gives `NaN`.
      if (result !== 0 && !Object.is(item, other.value)) return result;
    }
    return others.next().done ? 0 : -1;
  } finally {
    leave();
  }
}
