import { compare as naturalOrder, type Comparator } from '@keepsake/core';
import { checkFunction, isKind, readOption, type Traits } from '@keepsake/core/internal';

/** Options of the sorted collections. */
export interface CompareOptions<K> {
  /**
   * Orders the keys, and alone decides which are the same. By default, core's `compare`. An
   * operation throws a `TypeError` if it returns `NaN`, or anything but a number.
   */
  readonly compare?: Comparator<K> | undefined;
}

/** The comparator that `options` name, or else the one inherited from a source of the same kind. */
export function readCompare<K>(
  traits: Traits,
  method: string,
  options: CompareOptions<K> | number | undefined,
  source?: unknown,
): Comparator<K> {
  const compare = readOption(traits.kind, method, options, 'compare');
  if (compare === undefined) {
    return isKind(source, traits) ? (source as CompareOptions<K>).compare! : naturalOrder;
  }
  checkFunction(traits.kind, method, compare, 'compare');
  return compare;
}
