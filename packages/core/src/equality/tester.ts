import { sameComparer } from './comparer';
import { showKinds } from './test-output';
import { hash } from './hash';
import { enter, leave } from '../arguments/nesting';
import { traitsOf } from '../collection/protocol';

type Keyed = { readonly comparer?: object };
type IsEqual = (a: unknown, b: unknown) => boolean;

/**
 * Makes `toEqual` and its relatives in Jest and Vitest compare collections by kind and contents. The
 * runner judges the items, so plain objects and asymmetric matchers work inside a collection.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 * expect(ImmutableSet.of({ id: 1 })).toEqual(ImmutableSet.of({ id: expect.any(Number) }));
 */
export function equalityTester<Tester>(
  this: { equals(a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean },
  a: unknown,
  b: unknown,
  testers?: Tester[],
): boolean | undefined {
  const traits = traitsOf(a);
  const otherTraits = traitsOf(b);
  if (traits?.kind !== otherTraits?.kind) showKinds(a, b);
  if (!traits || !otherTraits) return undefined;
  if (traits.kind !== otherTraits.kind) return false;
  // The runner does not say which matcher is at work. Only a strict one tells a hole from `undefined`.
  const isStrict = !this.equals(new Array(1), [undefined], testers);
  if (isStrict && !keyAlike(a as Keyed, b as Keyed)) {
    showKinds(a, b);
    return false;
  }
  const isEqual: IsEqual = (x, y) => this.equals(x, y, testers, isStrict);
  enter('equalityTester');
  try {
    if (traits.shape === 'record') return isEqual({ ...(a as object) }, { ...(b as object) });
    const mine = Array.from(a as Iterable<unknown>);
    const theirs = Array.from(b as Iterable<unknown>);
    if (mine.length !== theirs.length) return false;
    if (traits.ordered) return mine.every((item, i) => isEqual(item, theirs[i]));
    const codeOf = (item: unknown): number =>
      hash(traits.shape === 'map' ? (item as unknown[])[0] : item);
    return pairUp(mine, theirs, codeOf, isEqual);
  } finally {
    leave();
  }
}

function keyAlike(a: Keyed, b: Keyed): boolean {
  return traitsOf(a)!.shape === 'record' || !a.comparer || sameComparer(a.comparer, b.comparer!);
}

/** Whether each of `mine` can have an equal partner of its own in `theirs`. */
function pairUp(
  mine: unknown[],
  theirs: unknown[],
  codeOf: (item: unknown) => number,
  isEqual: IsEqual,
): boolean {
  const byCode = new Map(theirs.map((item, j) => [codeOf(item), j]));
  const partners = new Map<number, unknown>();
  const free = new Set(theirs.keys());

  // A matcher can equal several items, so one that has a partner may have to give it up for another.
  function place(item: unknown, asked: Set<number>): boolean {
    for (const j of free) if (isEqual(item, theirs[j])) return take(j, item);
    for (const [j, rival] of partners) {
      if (asked.has(j) || !isEqual(item, theirs[j])) continue;
      if (place(rival, asked.add(j))) return take(j, item);
    }
    return false;
  }

  function take(j: number, item: unknown): true {
    free.delete(j);
    partners.set(j, item);
    return true;
  }

  // Equal keys are paired first, which leaves the quadratic search only what differs.
  const unpaired = mine.filter((item) => {
    const j = byCode.get(codeOf(item));
    return !(j !== undefined && free.has(j) && isEqual(item, theirs[j]) && take(j, item));
  });
  return unpaired.every((item) => place(item, new Set()));
}
