// React skips a component whose selector gives the object that it gave before. So a view hands out
// an old object in the place of a fresh one, but only where nobody could tell the two apart.
import { equals, identityComparer } from '@keepsake/core';
import { areInterchangeable, haveSameKeyRule, isObject } from '@keepsake/core/internal';
import { type ImmutableList } from '@keepsake/list';
import { changesBetween } from './changes';
import { isTable, type Table } from './tables';

/** Whether `value` may be equal to an object other than itself, as a tuple or a user's class may. */
export function hasEquals(value: unknown): boolean {
  return isObject(value) && 'equals' in value;
}

/**
 * For what a user's function returns: `old` if the two are equal and interchangeable. Being equal is
 * not enough, since an object that is equal by id may have been renamed.
 */
export function reuseIfInterchangeable(old: unknown, fresh: unknown): unknown {
  if (!hasEquals(fresh) || !equals(old, fresh)) return fresh;
  try {
    return areInterchangeable(old, fresh) ? old : fresh;
  } catch (error) {
    // Fields that are cyclic, or nested too deeply, cannot be compared. The fresh value is always right.
    if (error instanceof RangeError) return fresh;
    throw error;
  }
}

/** For the maps and lists that a view builds: `old` if the two hold identical keys and values. */
export function reuseIfIdenticalInside<Built extends Table | ImmutableList<unknown>>(
  old: Built | undefined,
  fresh: Built,
): Built {
  // `equals` stops at the first difference, but it overlooks -0, respelled keys and a sorted map's order.
  if (old === fresh || !old?.equals(fresh, identityComparer)) return fresh;
  const isIdentical = isTable(old)
    ? haveSameKeyRule(old, fresh as Table) && changesBetween(old, fresh as Table).length === 0
    : old.diff(fresh as ImmutableList<unknown>).length === 0;
  return isIdentical ? old : fresh;
}
