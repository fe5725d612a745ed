import { type Comparator } from '@keepsake/core';
import { wrongType } from '@keepsake/core/internal';
import { follow, type Operator, type Source } from './follow';
import { sort } from './operators/sort';
import {
  filterSorted,
  remake,
  scan,
  type Sorting,
  type Step,
  type StepOf,
} from './operators/sorted-rows';
import { checked, marked, type Origin, type Selector } from './selectors';
import { type Sieve } from './sieve';
import { type Fn } from './tables';
import { withArguments, type Build } from './with-arguments';

/** How a sorted view comes by its list. */
interface Chain {
  readonly stepOf: StepOf;
  readonly column: 'values' | 'keys';
  /** What an entry must pass to be among the rows. After a `slice`, the entry alone does not tell. */
  readonly accepts: Fn | 'all' | 'unknown';
}

export function sortedViewOf(
  source: Source,
  origin: Origin,
  sieve: Sieve | undefined,
  compare: Comparator<unknown>,
): Selector {
  const sorting: Sorting = { compare, sieve, sortedOf: follow(sort(compare, sieve)) };

  function viewOf({ stepOf, column, accepts }: Chain): Selector {
    const view: Selector = marked((state) => stepOf(source(state)).rows.lists[column], origin);
    /** Asks this step first, so that it learns of an undo even if the next one answers from memory. */
    function followedBy<Kept extends Step>(operator: Operator<Kept>): StepOf {
      const next = follow(operator);
      return (input) => (stepOf(input), next(input));
    }
    return Object.assign(view, {
      filter(given: Fn) {
        checked('filter', 'predicate', given);
        const predicate: Fn = column === 'keys' ? (_, key) => given(key, key) : given;
        if (accepts === 'unknown')
          return viewOf({
            stepOf: followedBy(remake(stepOf, (rows) => scan(rows, predicate))),
            column,
            accepts,
          });
        const both: Fn =
          accepts === 'all'
            ? predicate
            : (value, key) => accepts(value, key) && predicate(value, key);
        return viewOf({
          stepOf: followedBy(filterSorted(sorting, stepOf, predicate, both)),
          column,
          accepts: both,
        });
      },
      keys: () => viewOf({ stepOf, column: 'keys', accepts }),
      slice(start?: number, end?: number) {
        checkBound('start', start);
        checkBound('end', end);
        return viewOf({
          stepOf: followedBy(remake(stepOf, (rows) => rows.slice(start, end))),
          column,
          accepts: 'unknown',
        });
      },
      withArguments: (build: Build) => withArguments(view, build),
    });
  }

  return viewOf({ stepOf: sorting.sortedOf, column: 'values', accepts: 'all' });
}

function checkBound(name: string, bound: unknown): void {
  if (bound !== undefined && typeof bound !== 'number')
    throw wrongType('', 'slice', name, 'a number', bound);
}
