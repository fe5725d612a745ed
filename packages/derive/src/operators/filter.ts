import { REBUILD } from '@keepsake/core/internal';
import { passOn } from '../changes';
import { type Operator } from '../follow';
import { reuseIfIdenticalInside } from '../reuse';
import { type Sieve } from '../sieve';
import { asResult, emptyResult, put, type Entry, type Table } from '../tables';

/** The map of the entries that pass `sieve`. */
export function filter(sieve: Sieve): Operator<Table> {
  sieve.addReader();
  return {
    build(input, last) {
      const { values, keys } = sieve.entriesOf(input);
      // A filter that keeps all gives its input, if that is a map of the right kind.
      const passed =
        keys.length === input.size
          ? asResult(input)
          : emptyResult(input)[REBUILD](keys.map((key, i): Entry => [key, values[i]]));
      return reuseIfIdenticalInside(last, passed);
    },
    update(kept, changes, _input, _other, _otherChanges, from) {
      const sifted = sieve.sift(changes, from, kept);
      let passed = kept;
      for (const { key, after } of sifted) passed = put(passed, key, after);
      return passOn(kept, passed, sifted);
    },
  };
}
