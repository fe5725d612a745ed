import { checkFunction } from '@keepsake/core/internal';
import type { AnyMap, View } from './api';
import { type Source } from './follow';
import { viewOf } from './map-view';
import { toTable } from './tables';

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
  const source: Source = (state) => toTable('derive', select(state as State));
  return viewOf(source, () => source) as unknown as View<State, M>;
}
