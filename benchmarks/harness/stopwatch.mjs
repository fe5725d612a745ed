import benny from 'benny';

// Chosen so that a round of some 500 cases takes about two minutes. Batches are hot loops, which
// the optimizer reaches within the warm-up.
const WARM_UP_MS = 40;
const SAMPLING = { minTime: 0.01, maxTime: 0.03, minSamples: 3 };

// Every result is stored here, so that the optimizer cannot drop the work behind it.
const sink = { result: undefined };

/** Times a batch with benny, and returns the median sample in nanoseconds per operation. */
export async function nanosecondsPerOperation({ run, operations }) {
  const consume = () => {
    sink.result = run();
  };
  globalThis.gc();
  const warmAt = performance.now() + WARM_UP_MS;
  while (performance.now() < warmAt) consume();

  const { results } = await benny.suite('case', benny.add('batch', consume, SAMPLING));
  return (results[0].details.median * 1e9) / operations;
}
