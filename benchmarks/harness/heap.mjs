// The heap's own drift is up to some 200 kB, so copies are kept until they take this much.
const MIN_BYTES = 6_000_000;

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
  const copies = [];
  let bytes = 0;
  while (bytes < MIN_BYTES) {
    for (let more = Math.max(copies.length, 1); more > 0; more--) copies.push(run());
    bytes = liveBytes() - before;
  }
  return bytes / (copies.length * operations);
}
