function heapInUse() {
  globalThis.gc(); // `npm start` passes --expose-gc.
  return process.memoryUsage().heapUsed;
}

/** Runs `work`, and gives its result with the time that it took and the memory that it keeps. */
export function measure(work) {
  const heapBefore = heapInUse();
  const start = performance.now();
  const result = work();
  const milliseconds = performance.now() - start;
  return { result, milliseconds, bytes: heapInUse() - heapBefore };
}
