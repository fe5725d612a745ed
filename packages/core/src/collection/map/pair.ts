import { wrongType, type Receiver } from '../../arguments/checks';
import { isIterable, isObject, tagOf } from '../../arguments/natives';

/** `entry` with its key at 0 and its value at 1. Any sequence of two is a pair, whoever made it. */
export function toPair<K, V>(
  receiver: Receiver,
  method: string,
  entry: readonly [K, V],
): readonly [K, V] {
  const given: unknown = entry;
  if (isObject(given)) {
    if (entry[0] !== undefined || 0 in given) return entry;
    if (isIterable(given) && !isKeyed(given)) {
      const items: unknown[] = [];
      for (const item of given) if (items.push(item) > 2) break;
      if (items.length === 2 && !Array.isArray(given)) return items as [K, V];
    }
  }
  throw wrongType(receiver, method, 'each entry', 'a [key, value] pair', entry);
}

/** A map or set of two is no pair. Immutable.js marks its own with a property, not with a tag. */
function isKeyed(value: object): boolean {
  return /Map|Set/.test(tagOf(value)) || 'add' in value || '@@__IMMUTABLE_KEYED__@@' in value;
}
