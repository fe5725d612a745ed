import { ABSENT, describe, wrongType } from '@keepsake/core/internal';
import { type Operator } from '../follow';
import { behind, forEachPassing, type Sieve } from '../sieve';
import { type Fn } from '../tables';
import { ExactSum } from './exact-sum';

export function sum(
  fn: Fn,
  sieve: Sieve | undefined,
): Operator<{ readonly terms: ExactSum; readonly total: number }> {
  function termOf(value: unknown, key: unknown): number {
    const term = fn(value, key);
    if (typeof term === 'number') return term;
    throw wrongType('', 'sum', `the result of fn for the key ${describe(key)}`, 'a number', term);
  }
  return behind(sieve, {
    build(input) {
      const terms = new ExactSum();
      forEachPassing(input, sieve, (value, key) => terms.add(termOf(value, key), 1));
      return { terms, total: terms.value };
    },
    update(kept, changes) {
      const terms = kept.terms.copy();
      for (const { key, before, after } of changes) {
        if (before !== ABSENT) terms.add(termOf(before, key), -1);
        if (after !== ABSENT) terms.add(termOf(after, key), 1);
      }
      return { terms, total: terms.value };
    },
  });
}
