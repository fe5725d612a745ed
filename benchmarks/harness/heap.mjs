// The heap drifts by some 600 kB. Copies are kept until they take this much, which makes that 2%.
const MIN_BYTES = 40_000_000;

export function liveBytes(heapInUse) {
  // The second collection frees what only the first one's weak callbacks released.
  globalThis.gc();
  globalThis.gc();
  return heapInUse();
}

/** The bytes that a batch's result keeps alive, per operation. Its inputs are not counted. */
export function bytesPerOperation({ run, operations }, { heapInUse }) {
  const before = liveBytes(heapInUse);
  const copies = [];
  let bytes = 0;
  while (bytes < MIN_BYTES) {
    // Collections are slow, so aim for the total at once; but drift can make one copy look tiny.
    const needed = Math.ceil((1.1 * MIN_BYTES * copies.length) / Math.max(bytes, MIN_BYTES / 8));
    do copies.push(run());
    while (copies.length < needed);
    bytes = liveBytes(heapInUse) - before;
  }
  return bytes / (copies.length * operations);
}
