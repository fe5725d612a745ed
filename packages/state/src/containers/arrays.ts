// Copies and splices of users' arrays, which keep their holes and their class, and run none of its code.

/** Whether `array` is of no subclass. In every realm, `Array.prototype` is itself an array. */
export function isPlainArray(array: readonly unknown[]): boolean {
  return Array.isArray(Object.getPrototypeOf(array));
}

/** An instance of a subclass keeps its own properties too. Finding a plain array's is too slow. */
export function copyArray(array: readonly unknown[]): unknown[] {
  if (isPlainArray(array)) return array.slice();
  const copy = Object.assign(new Array(array.length), array);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(array));
}

/** Few enough to pass as arguments. */
const MAX_SPREAD = 64;

/** Puts `items` in the place of `start..end-1`, and returns what was there. */
export function spliceInPlace(
  array: unknown[],
  start: number,
  end: number,
  items: readonly unknown[],
): unknown[] {
  const removed = Array.from({ length: end - start }, (_, i) => array[start + i]);
  // One block move, where `copyWithin` goes item by item.
  if (items.length <= MAX_SPREAD && isPlainArray(array)) {
    array.splice(start, end - start, ...items);
    return removed;
  }
  const { length } = array;
  const growth = items.length - removed.length;
  for (let i = 0; i < growth; i++) array[length + i] = undefined;
  if (growth !== 0) Array.prototype.copyWithin.call(array, end + growth, end, length);
  array.length = length + growth;
  for (let i = 0; i < items.length; i++) array[start + i] = items[i];
  return removed;
}
