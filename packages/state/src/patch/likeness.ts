// Guesses which items are copies or versions of each other, at a bounded cost for each.
import { hash } from '@keepsake/core';
import { combine, isDate, isObject } from '@keepsake/core/internal';
import { layoutOf, lengthOf, type Collection, type Fields } from '../containers/layout';

const MAX_DEPTH = 3;
const MAX_CHILDREN = 32;

/** A number that is the same for copies. It reads only the top of a deep or a large value. */
export function fingerprintOf(value: unknown, depth = 0): number {
  if (!isObject(value)) return hash(value);
  const layout = layoutOf(value);
  if (!layout) return isDate(value) ? hash(value.getTime()) : 0;
  if (depth === MAX_DEPTH) return 0;
  const size = layout === 'fields' ? 0 : lengthOf(value);
  if (size > MAX_CHILDREN) return size;
  const children =
    layout === 'fields' ? Object.values(value).slice(0, MAX_CHILDREN) : (value as Collection);
  let code = size;
  for (const child of children) code = combine(code, fingerprintOf(child, depth + 1));
  return code;
}

/** The share of their fields in which two objects or records agree, and for other values 0. */
export function likeness(before: unknown, after: unknown): number {
  if (layoutOf(before) !== 'fields' || layoutOf(after) !== 'fields') return 0;
  const [a, b] = [before, after] as Fields[];
  const names = Object.keys(a);
  const agreeing = names.filter(
    (name) => Object.hasOwn(b, name) && fingerprintOf(a[name], 1) === fingerprintOf(b[name], 1),
  );
  return agreeing.length / Math.max(names.length, Object.keys(b).length, 1);
}
