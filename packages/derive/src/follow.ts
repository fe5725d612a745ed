// The one fold over a diff that every operator rests on, after Jane Street's `Incr_map`.
import { areRelated, changesBetween, type Change } from './changes';
import { type Table } from './tables';

export type Source = (state: unknown) => Table;

/** What an operator makes of a map. It never alters a `Kept`, so a throw or a nested call spoils none. */
export interface Operator<Kept> {
  /** From the whole input. `last` is only there to lend the parts that turn out the same. */
  build(input: Table, last: Kept | undefined): Kept;
  /** From the changes, or `undefined` if they do not fit what was kept. */
  update(kept: Kept, changes: readonly Change[], input: Table): Kept | undefined;
}

/** A function from each input to what `operator` makes of it. It remembers only the last. */
export function follow<Kept>(operator: Operator<Kept>): (input: Table) => Kept {
  let last: { readonly input: Table; readonly kept: Kept } | undefined;
  return (input) => {
    const from = last;
    if (from?.input === input) return from.kept;
    const updated =
      from && areRelated(from.input, input)
        ? operator.update(from.kept, changesBetween(from.input, input), input)
        : undefined;
    const kept = updated ?? operator.build(input, from?.kept);
    last = { input, kept };
    return kept;
  };
}
