import { describe, enter, isDate, isObject, isPlainObject, leave } from '@keepsake/core/internal';
import { define, fieldNames } from '../containers/children';
import { type Fields } from '../containers/layout';
import { toPlain } from '../plain/to-plain';
import { pointerTo } from './pointer';

/** Makes the error for what JSON cannot hold. */
export type Refusal = (problem: string) => Error;

export function notJson(value: unknown, path: readonly unknown[]): string {
  return `JSON cannot hold ${describe(value)}, at '${pointerTo(path)}'`;
}

/** `toPlain(value)`, with dates as ISO strings. `start` is where the value is, for errors. */
export function toJson(value: unknown, start: readonly unknown[], refuse: Refusal): unknown {
  const path = [...start];
  const done = new Set<object>();
  // It writes in place, since `toPlain` made every array and object that it meets.
  function visit(plain: unknown): unknown {
    if (plain === null || typeof plain === 'string' || typeof plain === 'boolean') return plain;
    if (Number.isFinite(plain) || (isObject(plain) && done.has(plain))) return plain;
    if (isDate(plain) && !Number.isNaN(plain.getTime())) return plain.toISOString();
    if (!Array.isArray(plain) && !isPlainObject(plain)) throw refuse(notJson(plain, path));
    enter('JSON Patch');
    try {
      for (const key of Array.isArray(plain) ? plain.keys() : fieldNames(plain)) {
        if (typeof key === 'symbol') throw refuse(notJson(key, path));
        const child = (plain as Fields)[key];
        path.push(key);
        const json = visit(child);
        path.pop();
        if (json !== child) define(plain as Fields, key, json);
      }
    } finally {
      leave();
    }
    done.add(plain);
    return plain;
  }
  return visit(toPlain(value));
}
