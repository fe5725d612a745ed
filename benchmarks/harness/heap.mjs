// The heap's own drift is up to some 200 kB, so copies are kept until they hold this many items.
const MIN_ITEMS = 300_000;

function liveBytes() {
  // The second collection frees what only the first one's weak callbacks released.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that a batch's result keeps alive, per operation. Its inputs are not counted. */
export function bytesPerOperation({ run, operations }) {
  const before = liveBytes();
  const copies = Array.from({ length: Math.ceil(MIN_ITEMS / operations) }, () => run());
  return (liveBytes() - before) / (copies.length * operations);
}
