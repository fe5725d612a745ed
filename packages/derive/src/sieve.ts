// A `filter` followed by `sort`, `countBy` or `sum` builds no map between the two. The second follows
// the unfiltered map, and sees its entries and its changes through the filter's sieve. The sieve
// remembers both, so that all the views on one filter share the calls of its predicate.
import { ABSENT } from '@keepsake/core/internal';
import { filterChanges, type Change } from './changes';
import { type Operator } from './follow';
import { Notebook } from './notes';
import { arraysOf, filterArrays, type Arrays, type Fn, type Table } from './tables';

/** One filter, with the filters that come straight before it. */
export class Sieve {
  private readonly entries = new Notebook<Arrays>();
  private readonly changes = new Notebook<readonly Change[]>();
  /** How many operators look through this sieve. With one, there is nobody to remember changes for. */
  private readers = 0;
  /** The latest map of passing entries, if anybody has asked for one, and the map that it came from. */
  latest: { readonly input: Table; readonly passed: Table } | undefined = undefined;

  constructor(
    private readonly previous: Sieve | undefined,
    private readonly predicate: Fn,
  ) {}

  addReader(): void {
    this.readers++;
    this.previous?.addReader();
  }

  accepts(value: unknown, key: unknown): unknown {
    return (!this.previous || this.previous.accepts(value, key)) && this.predicate(value, key);
  }

  entriesOf(input: Table): Arrays {
    let entries = this.entries.get(input);
    if (entries) return entries;
    entries = this.previous
      ? filterArrays(this.previous.entriesOf(input), this.predicate)
      : arraysOf(input, this.predicate);
    this.entries.set(input, entries);
    return entries;
  }

  /** What `changes`, which start at the map `from`, do to the passing entries. */
  sift(changes: readonly Change[], from: Table, known?: Table): readonly Change[] {
    const isShared = this.readers > 1;
    let sifted = isShared ? this.changes.get(changes) : undefined;
    if (sifted) return sifted;
    // A map of what passed before saves asking the predicate about the old values.
    const passed = known ?? (this.latest?.input === from ? this.latest.passed : undefined);
    const didPass: Fn = passed ? (_, key) => passed.get(key, ABSENT) !== ABSENT : this.predicate;
    sifted = filterChanges(this.previous?.sift(changes, from) ?? changes, this.predicate, didPass);
    if (isShared) this.changes.set(changes, sifted);
    return sifted;
  }
}

/** `operator`, given only the changes that pass `sieve`. Its `build` has to ask the sieve itself. */
export function behind<Kept>(sieve: Sieve | undefined, operator: Operator<Kept>): Operator<Kept> {
  if (!sieve) return operator;
  sieve.addReader();
  return {
    build: operator.build,
    update: (kept, changes, input, other, otherChanges, from) =>
      operator.update(kept, sieve.sift(changes, from), input, other, otherChanges, from),
  };
}

/** Visits the entries of `input` that pass `sieve`. */
export function forEachPassing(input: Table, sieve: Sieve | undefined, visit: Fn): void {
  if (!sieve) return input.forEach(visit);
  const { values, keys } = sieve.entriesOf(input);
  for (let i = 0; i < values.length; i++) visit(values[i], keys[i]);
}
