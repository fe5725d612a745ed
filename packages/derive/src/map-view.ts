import { compare as natural, type Comparator } from '@keepsake/core';
import { isObject, wrongType } from '@keepsake/core/internal';
import { follow, type Operator, type Source } from './follow';
import { mapGroups } from './map-groups';
import { countBy } from './operators/count';
import { filter } from './operators/filter';
import { fold, type Steps } from './operators/fold';
import { groupBy, groupByEach } from './operators/group';
import { join } from './operators/join';
import { mapValues } from './operators/map-values';
import { sum } from './operators/sum';
import { checked, marked, NO_ORIGIN, type Origin, type Selector } from './selectors';
import { Sieve } from './sieve';
import { sortedViewOf } from './sorted-view';
import { toTable, type Fn, type Table } from './tables';
import { withArguments, type Build } from './with-arguments';

/** Gives `source` the methods of a view. If it is a filter, it gives the entries of `unfiltered` that pass `sieve`. */
export function viewOf(source: Source, origin: Origin, unfiltered = source, sieve?: Sieve): Source {
  function selector<Kept, Result>(
    from: Source,
    operator: Operator<Kept>,
    resultOf: (kept: Kept) => Result,
  ): Selector<Result> {
    const keptFor = follow(operator);
    return marked((state) => resultOf(keptFor(from(state))), origin);
  }
  const view = (operator: Operator<Table>): Source =>
    viewOf(
      selector(source, operator, (table) => table),
      origin,
    );

  return Object.assign(marked(source, origin), {
    filter(predicate: Fn) {
      const finer = new Sieve(sieve, checked('filter', 'predicate', predicate));
      return viewOf(passingMap(unfiltered, finer), origin, unfiltered, finer);
    },
    mapValues: (fn: Fn) => view(mapValues(checked('mapValues', 'fn', fn))),
    groupBy: (keyOf: Fn) =>
      withMapGroups(view(groupBy(checked('groupBy', 'keyOf', keyOf))), origin),
    groupByEach: (keysOf: Fn) =>
      withMapGroups(view(groupByEach(checked('groupByEach', 'keysOf', keysOf))), origin),
    countBy: (keyOf: Fn) =>
      viewOf(
        selector(
          unfiltered,
          countBy(checked('countBy', 'keyOf', keyOf), sieve),
          ({ counts }) => counts,
        ),
        origin,
      ),
    join(selectOther: Source, keyOf: Fn, combine: Parameters<typeof join>[1]) {
      checked('join', 'selectOther', selectOther);
      const keptFor = follow(
        join(checked('join', 'keyOf', keyOf), checked('join', 'combine', combine)),
      );
      return viewOf(
        (state) => keptFor(source(state), toTable('join', selectOther(state))).result,
        NO_ORIGIN,
      );
    },
    sort: (compare: Comparator<unknown> = natural) =>
      sortedViewOf(unfiltered, origin, sieve, checked('sort', 'compare', compare)),
    sum: (fn: Fn) =>
      selector(unfiltered, sum(checked('sum', 'fn', fn), sieve), ({ total }) => total),
    fold(steps: Steps) {
      if (!isObject(steps) || !('initial' in steps))
        throw wrongType('', 'fold', 'the argument', '{ initial, add, remove }', steps);
      checked('fold', 'add', steps.add);
      checked('fold', 'remove', steps.remove);
      return selector(source, fold(steps), ({ total }) => total);
    },
    withArguments: (build: Build) => withArguments(source, build),
  });
}

/** A filter's own map, which costs nothing until it is read. */
function passingMap(unfiltered: Source, sieve: Sieve): Source {
  let passedOf: ((input: Table) => Table) | undefined;
  return (state) => {
    const input = unfiltered(state);
    const passed = (passedOf ??= follow(filter(sieve)))(input);
    if (sieve.latest?.input !== input) sieve.latest = { input, passed };
    return passed;
  };
}

function withMapGroups(groups: Source, origin: Origin): Source {
  return Object.assign(groups, {
    mapGroups(build: Build) {
      checked('mapGroups', 'build', build);
      return viewOf(
        ...mapGroups(groups, origin, (members, name) =>
          build(
            viewOf(members, () => members),
            name,
          ),
        ),
      );
    },
  });
}
