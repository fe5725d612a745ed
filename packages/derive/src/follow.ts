// The one fold over a diff that every operator rests on, after Jane Street's `Incr_map`.
import { type Change } from './changes';
import { Notebook } from './notes';
import { StartingPoints, Visit } from './starting-points';
import { type Table } from './tables';

export type Source = (state: unknown) => Table;

/**
 * What an operator makes of a map. `Kept` is its result, with whatever it needs to update that. It
 * never alters a `Kept`: several stores may continue from one, and a throw must not spoil it.
 * `Other` is the second map of an operator that has two, as `join` has.
 */
export interface Operator<Kept, Other extends Table | undefined = undefined> {
  /** From the whole input. `last` is only there to lend the parts that turn out the same. */
  build(input: Table, last: Kept | undefined, other: Other): Kept;
  /** From the changes, or `undefined` if it has to be built again. */
  update(
    kept: Kept,
    changes: readonly Change[],
    input: Table,
    other: Other,
    otherChanges: readonly Change[],
    /** The input that `kept` was made of. */
    from: Table,
  ): Kept | undefined;
}

/**
 * A function from each input to what `operator` makes of it. That is remembered for as long as the
 * input lives, so the same input always gives the same object, whatever was asked in between.
 */
export function follow<Kept, Other extends Table | undefined = undefined>(
  operator: Operator<Kept, Other>,
): (input: Table, other?: Other) => Kept {
  const points = new StartingPoints<Kept>();
  const withoutOther = new Notebook<Visit<Kept>>();
  const byOther = new Notebook<Notebook<Visit<Kept>>>();

  function visitsWith(other: Table | undefined): Notebook<Visit<Kept>> {
    if (!other) return withoutOther;
    let visits = byOther.get(other);
    if (!visits) byOther.set(other, (visits = new Notebook()));
    return visits;
  }

  /** A visit is noted only when it is left, so the map that a store is using keeps its shape. */
  function leaveLatest(): void {
    const { latest } = points;
    if (latest) visitsWith(latest.other).set(latest.input, latest);
  }

  return (input, given) => {
    const other = given as Other;
    const { latest } = points;
    if (latest?.input === input && latest.other === other) return latest.kept;
    const known = visitsWith(other).get(input);
    if (known) {
      leaveLatest();
      points.returnTo(known);
      return known.kept;
    }

    const route = points.routeTo(input, other);
    const kept =
      (route &&
        operator.update(
          route.from.kept,
          route.changes,
          input,
          other,
          route.otherChanges,
          route.from.input,
        )) ??
      operator.build(input, (route?.from ?? latest)?.kept, other);
    leaveLatest();
    points.arriveAt(new Visit(input, other, kept), route);
    return kept;
  };
}
