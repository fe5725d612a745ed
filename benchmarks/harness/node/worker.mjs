import nodeModule from 'node:module';
import { buildFor } from '../builds.mjs';
import { runJob } from '../job.mjs';

const job = JSON.parse(process.argv[2]);
// Hooks run on a thread of their own. Every process gets one, so that all are alike.
if (job.options.against)
  nodeModule.register('./build-hooks.mjs', import.meta.url, { data: buildFor(job) });

// Slow to load, and leaves garbage, so it is loaded before any row, and only if rows are timed.
const benny = job.options.smoke ? undefined : (await import('benny')).default;

const result = await runJob(job, {
  async sample(run, sampling) {
    const { results } = await benny.suite('case', benny.add('batch', run, sampling));
    return results[0].details.median * 1e3;
  },
  heapInUse() {
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  },
});
// A peer's timers could keep the process alive.
process.send(result, () => process.exit());
