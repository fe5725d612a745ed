import { leastWhenQuiet } from './quiet.mjs';

// Short, since a round has some 600 cases. Batches are hot loops, which the optimizer reaches within
// the warm-up.
const WARM_UP_MS = 60;
const SAMPLING = { minTime: 0.01, maxTime: 0.03, minSamples: 3 };
// A batch this long is a steady sample by itself.
const LONG_BATCH_MS = 75;

// Every result is stored here, so that the optimizer cannot drop the work behind it.
const sink = { result: undefined };

function millisecondsFor(run) {
  const start = performance.now();
  sink.result = run();
  return performance.now() - start;
}

/** Repeats a batch until `milliseconds` have passed, and returns the time of its last run. */
export function repeatFor(milliseconds, run) {
  const end = performance.now() + milliseconds;
  let latest;
  do latest = millisecondsFor(run);
  while (performance.now() < end);
  return latest;
}

async function medianMilliseconds(run, sample) {
  globalThis.gc();
  const first = millisecondsFor(run);
  if (first >= LONG_BATCH_MS) return first;

  const warm = first >= WARM_UP_MS ? first : repeatFor(WARM_UP_MS - first, run);
  if (warm >= SAMPLING.minTime * 1e3) {
    // One run fills a sample. benny would take the same samples, and discard a run before each.
    const samples = Array.from({ length: SAMPLING.minSamples }, () => millisecondsFor(run));
    const median = samples.sort((a, b) => a - b)[samples.length >> 1];
    // One stall can make a short run look long. The clock could not time such a run alone.
    if (median >= SAMPLING.minTime * 250) return median;
  }
  return sample(() => void (sink.result = run()), SAMPLING);
}

/** Times a batch that has already run once: the median sample, in nanoseconds per operation. */
export async function nanosecondsPerOperation({ run, operations }, { sample }) {
  const milliseconds = await leastWhenQuiet(() => medianMilliseconds(run, sample));
  sink.result = undefined;
  if (!(milliseconds > 0)) throw new Error(`A batch was timed at ${milliseconds} ms`);
  return (milliseconds * 1e6) / operations;
}
