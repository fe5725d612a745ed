// V8 keeps fields with names such as '1000' in an array that long. A few characters of input could
// thus take kilobytes of memory, so such objects are made to keep those fields in a table.
import { type Fields } from '@keepsake/state/internal';

/** The most array slots that a field may take. */
const SLOTS_PER_FIELD = 32;

const LAST_INDEX = 2 ** 32 - 2;

/** Whether a field called `name` would leave an object of `count` fields mostly empty slots. */
export function isFarIndex(name: string, count: number): boolean {
  return name.length <= 10 && name.charCodeAt(0) <= 57 && Number(name) > SLOTS_PER_FIELD * count;
}

/** An object that has once had the last index never goes back to an array. */
export function makeSparse(object: Fields): Fields {
  if (Object.hasOwn(object, LAST_INDEX)) return object;
  object[LAST_INDEX] = null;
  delete object[LAST_INDEX];
  return object;
}
