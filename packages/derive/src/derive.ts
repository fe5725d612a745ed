import { compare as natural, type Comparator } from '@keepsake/core';
import { checkFunction, isObject, wrongType } from '@keepsake/core/internal';
import type { AnyMap, View } from './api';
import { follow, type Operator, type Source } from './follow';
import { filter } from './operators/filter';
import { fold, type Steps } from './operators/fold';
import { groupBy, groupByEach } from './operators/group';
import { join } from './operators/join';
import { mapValues } from './operators/map-values';
import { sort } from './operators/sort';
import { sum } from './operators/sum';
import { toTable, type Fn, type Table } from './tables';

/**
 * Makes a view of the map that `select` finds in a state: a selector whose methods make selectors
 * that cost only what changed. Make each once, outside any component.
 *
 * @throws TypeError, from the view, if `select` gives anything but a Keepsake map.
 * @example
 * const open = derive((root: Root) => root.issues.byId).filter((issue) => issue.open);
 * const selectQueue = open.sort(compareBy((issue) => issue.priority));
 */
export function derive<State, M extends AnyMap>(select: (state: State) => M): View<State, M> {
  checkFunction('', 'derive', select, 'select');
  return viewOf((state) => toTable('derive', select(state as State))) as View<State, M>;
}

function checked<Given>(method: string, name: string, fn: Given): Given {
  checkFunction('', method, fn, name);
  return fn;
}

function viewOf(source: Source): unknown {
  function selector<Kept, Result>(
    operator: Operator<Kept>,
    resultOf: (kept: Kept) => Result,
  ): (state: unknown) => Result {
    const keptFor = follow(operator);
    return (state) => resultOf(keptFor(source(state), undefined));
  }
  const view = (operator: Operator<Table>): unknown => viewOf(selector(operator, (table) => table));

  return Object.assign(source, {
    filter: (predicate: Fn) => view(filter(checked('filter', 'predicate', predicate))),
    mapValues: (fn: Fn) => view(mapValues(checked('mapValues', 'fn', fn))),
    groupBy: (keyOf: Fn) => view(groupBy(checked('groupBy', 'keyOf', keyOf))),
    groupByEach: (keysOf: Fn) => view(groupByEach(checked('groupByEach', 'keysOf', keysOf))),
    join(selectOther: Source, keyOf: Fn, combine: Parameters<typeof join>[1]) {
      checked('join', 'selectOther', selectOther);
      const keptFor = follow(
        join(checked('join', 'keyOf', keyOf), checked('join', 'combine', combine)),
      );
      return viewOf((state) => keptFor(source(state), toTable('join', selectOther(state))).result);
    },
    sort: (compare: Comparator<unknown> = natural) =>
      selector(sort(checked('sort', 'compare', compare)), ({ values }) => values),
    sum: (fn: Fn) => selector(sum(checked('sum', 'fn', fn)), ({ total }) => total),
    fold(steps: Steps) {
      if (!isObject(steps) || !('initial' in steps))
        throw wrongType('', 'fold', 'the argument', '{ initial, add, remove }', steps);
      checked('fold', 'add', steps.add);
      checked('fold', 'remove', steps.remove);
      return selector(fold(steps), ({ total }) => total);
    },
  });
}
