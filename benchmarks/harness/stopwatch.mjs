import benny from 'benny';

// Short, since a round has some 500 cases. Batches are hot loops, which
// the optimizer reaches within the warm-up.
const WARM_UP_MS = 40;
const SAMPLING = { minTime: 0.01, maxTime: 0.03, minSamples: 3 };
// benny would run a batch seven more times. One this long is a steady sample by itself.
const LONG_BATCH_MS = 75;

// Every result is stored here, so that the optimizer cannot drop the work behind it.
const sink = { result: undefined };

/** Times a batch that has already run once: the median sample, in nanoseconds per operation. */
export async function nanosecondsPerOperation({ run, operations }) {
  const consume = () => {
    sink.result = run();
  };
  globalThis.gc();
  const start = performance.now();
  consume();
  const elapsed = performance.now() - start;
  if (elapsed >= LONG_BATCH_MS) return (elapsed * 1e6) / operations;

  while (performance.now() - start < WARM_UP_MS) consume();
  const { results } = await benny.suite('case', benny.add('batch', consume, SAMPLING));
  return (results[0].details.median * 1e9) / operations;
}
