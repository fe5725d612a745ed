import { type Arrays } from '../tables';
import { type EntryOrder } from './entry-order';

/** Whether the entry at one index goes before the entry at another. */
type Precedes = (a: number, b: number) => boolean;

export function sortRows({ values, keys }: Arrays, order: EntryOrder): Arrays {
  const byKey: Precedes = (a, b) => order.ofKeys(keys[a], keys[b]) < 0;
  const inOrder: Precedes = (a, b) =>
    (order.ofValues(values[a], values[b]) || order.ofKeys(keys[a], keys[b])) < 0;
  let places: Int32Array = new Int32Array(keys.length);
  for (let i = 0; i < places.length; i++) places[i] = i;
  places = mergeSort(places, inOrder);
  // Under a doubtful order, the outcome depends on where the entries start. So start by key.
  if (order.isDoubtful) places = mergeSort(mergeSort(places, byKey), inOrder);
  return {
    values: values.map((_, i) => values[places[i]]),
    keys: keys.map((_, i) => keys[places[i]]),
  };
}

/**
 * Merges the runs that are in order already, or in reverse, as rows often are by time. Unlike an
 * array's `sort`, it lets the engine inline the comparison. It overwrites `places`.
 */
function mergeSort(places: Int32Array, precedes: Precedes): Int32Array {
  let ends = findRuns(places, precedes);
  let spare: Int32Array = new Int32Array(places.length);
  while (ends.length > 1) {
    const merged: number[] = [];
    for (let run = 0, start = 0; run < ends.length; run += 2) {
      const end = ends[Math.min(run + 1, ends.length - 1)];
      merge(places, spare, start, ends[run], end, precedes);
      merged.push((start = end));
    }
    [places, spare, ends] = [spare, places, merged];
  }
  return places;
}

/** Where each run ends. A falling run is turned round. */
function findRuns(places: Int32Array, precedes: Precedes): number[] {
  const ends: number[] = [];
  for (let start = 0; start < places.length;) {
    let end = Math.min(start + 2, places.length);
    const isFalling = end - start === 2 && precedes(places[start + 1], places[start]);
    while (end < places.length && precedes(places[end], places[end - 1]) === isFalling) end++;
    for (let low = start, high = end - 1; isFalling && low < high; low++, high--) {
      const place = places[low];
      places[low] = places[high];
      places[high] = place;
    }
    ends.push((start = end));
  }
  return ends;
}

function merge(
  from: Int32Array,
  to: Int32Array,
  start: number,
  middle: number,
  end: number,
  precedes: Precedes,
): void {
  let left = start;
  let right = middle;
  let at = start;
  while (left < middle && right < end)
    to[at++] = precedes(from[right], from[left]) ? from[right++] : from[left++];
  while (left < middle) to[at++] = from[left++];
  while (right < end) to[at++] = from[right++];
}
