// Guesses which items are copies or versions of each other, at a bounded cost for each.
import { hash } from '@keepsake/core';
import { combine, isDate, isObject, isValueObject } from '@keepsake/core/internal';
import { kindOf, layoutOf, lengthOf, type Collection, type Fields } from '../containers/layout';

const MAX_VALUES = 256;
const MAX_CHILDREN = 32;

/** A number that is the same for copies. It reads only the start of a deep or a large value. */
export function fingerprintOf(root: unknown): number {
  let left = MAX_VALUES;
  function visit(value: unknown): number {
    if (left-- <= 0) return 0;
    if (!isObject(value)) return hash(value);
    const layout = layoutOf(value);
    if (!layout && isDate(value)) return hash(value.getTime());
    if (!layout) return isValueObject(value) && !kindOf(value) ? hash(value) : 0;
    const size = layout === 'fields' ? 0 : lengthOf(value);
    if (size > MAX_CHILDREN) return size;
    const children =
      layout === 'fields' ? Object.values(value).slice(0, MAX_CHILDREN) : (value as Collection);
    let code = size;
    for (const child of children) code = combine(code, visit(child));
    return code;
  }
  return visit(root);
}

/** The share of their fields in which two objects or records agree, and for other values 0. */
export function likeness(before: unknown, after: unknown): number {
  if (layoutOf(before) !== 'fields' || layoutOf(after) !== 'fields') return 0;
  const [a, b] = [before, after] as Fields[];
  const names = Object.keys(a);
  const agreeing = names.filter(
    (name) => Object.hasOwn(b, name) && fingerprintOf(a[name]) === fingerprintOf(b[name]),
  );
  return agreeing.length / Math.max(names.length, Object.keys(b).length, 1);
}
