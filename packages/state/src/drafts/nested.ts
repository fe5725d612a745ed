// The result of `produce(draft, recipe)` shares its unchanged parts with the outer recipe's old
// state. The outer recipe may go on to write to that result, so it gets those parts as drafts.
import { isObject, isPlainObject } from '@keepsake/core/internal';
import { thaw } from '../containers/children';
import { type Scope } from './node';

/**
 * A collection becomes a draft of `outer`. An object or an array stays a plain one, whose children
 * are drafts until `outer` ends, so that it can be kept afterwards.
 */
export function lendTo(outer: Scope, result: unknown, mayHoldDrafts: boolean): unknown {
  const draftOf = (value: unknown): unknown =>
    (isObject(value) && outer.nodeFor(value, mayHoldDrafts)?.draft) || value;
  const isArray = Array.isArray(result);
  if (!isArray && !isPlainObject(result)) return draftOf(result);
  const lent = thaw(result, isArray ? 'sequence' : 'fields');
  for (const key of Reflect.ownKeys(lent)) lent[key] = draftOf(lent[key]);
  outer.atEnd((settler) => Object.isFrozen(lent) || Object.assign(lent, settler.search(lent)));
  return lent;
}
