import { runJob } from '../job.mjs';

/** benny does not run in a browser. This samples as it does: runs are repeated to fill a sample. */
function sample(run, { minTime, minSamples }) {
  function millisecondsFor(repeats) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) run();
    return performance.now() - start;
  }
  for (let repeats = 1; ; repeats *= 2) {
    if (millisecondsFor(repeats) < minTime * 1e3) continue;
    const samples = Array.from({ length: minSamples }, () => millisecondsFor(repeats));
    const median = samples.sort((a, b) => a - b)[minSamples >> 1];
    // One stall can make too few repeats look like enough. The clock could not time those.
    if (median >= minTime * 250) return median / repeats;
  }
}

export async function run(job) {
  try {
    return await runJob(job, { sample, heapInUse: () => performance.memory.usedJSHeapSize });
  } catch (error) {
    // Only the message leaves the page.
    throw new Error(`${error.message}\n${error.cause?.stack ?? error.stack}`, { cause: error });
  }
}
