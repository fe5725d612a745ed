import { precedes, type Ordering } from './order';

/**
 * The indices of `keys` in ascending order of key, with ties in their first order. O(n log n), and
 * O(n) if the keys are in order. A merge sort, because `Array.prototype.sort` cannot inline the
 * comparison.
 */
export function sortedIndices<K>(ordering: Ordering<K>, method: string, keys: K[]): number[] {
  const indices = keys.map((_, index) => index);
  const scratch = indices.slice(0, keys.length >> 1);

  function sort(start: number, end: number): void {
    if (end - start < 2) return;
    const count = (end - start) >> 1;
    let right = start + count;
    sort(start, right);
    sort(right, end);
    if (!precedes(ordering, method, keys[indices[right]], keys[indices[right - 1]])) return;
    for (let i = 0; i < count; i++) scratch[i] = indices[start + i];
    for (let left = 0, at = start; left < count; at++) {
      const takesRight =
        right < end && precedes(ordering, method, keys[indices[right]], keys[scratch[left]]);
      indices[at] = takesRight ? indices[right++] : scratch[left++];
    }
  }

  sort(0, keys.length);
  return indices;
}
