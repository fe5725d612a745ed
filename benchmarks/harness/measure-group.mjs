import { fork } from 'node:child_process';
import { once } from 'node:events';
import { groups } from '../groups/index.mjs';
import { deservesAnotherRound } from './rounds.mjs';
import { selectCases, selectLibraries } from './selection.mjs';
import { summarizers } from './summaries.mjs';

/**
 * Measures one group, with a process per library and round, and returns plain data. A row's
 * `values` hold each library's best figure: nanoseconds per operation, or bytes per item.
 */
export async function measureGroup(name, options, onProgress) {
  const group = groups[name];
  const libraries = selectLibraries(group, options);
  const cases = selectCases(group, options);
  const runs = [];
  let rows;
  // Rounds are the outer loop, so that a slow spell of the machine does not fall on one library.
  for (let round = 1; round <= options.rounds; round++) {
    for (const library of libraries) {
      const wanted = cases.map((_, index) => !rows || deservesAnotherRound(rows[index], library));
      if (!wanted.includes(true)) continue;
      onProgress(`${name}: round ${round} of ${options.rounds}, ${library}`);
      const verify = round === 1 && (libraries.length > 1 || options.smoke);
      runs.push({ library, outcomes: await runWorker({ name, library, options, wanted, verify }) });
    }
    rows = collectRows(cases, runs);
  }

  const { note } = group;
  const kind = options.against ? 'comparison' : group.kind;
  return { name, kind, note, libraries, ...summarizers[kind](rows, group) };
}

function collectRows(cases, runs) {
  return cases.map(({ row, size, unit }, index) => {
    const outcomes = runs
      .filter((run) => run.outcomes[index])
      .map((run) => ({ library: run.library, ...run.outcomes[index] }));
    return {
      name: row.name,
      size,
      unit,
      ...row.tags,
      skipped: row.skipped,
      absent: outcomes.find((outcome) => outcome.absent)?.absent,
      values: bestValues(outcomes),
      mismatch: findMismatch(outcomes),
    };
  });
}

/** See `pace` in quiet.mjs. */
let fastest;

async function runWorker(job) {
  const worker = fork(
    new URL('./worker.mjs', import.meta.url),
    [JSON.stringify({ ...job, fastest })],
    {
      // The young generation starts at the size that it grows to in a busy process. Otherwise a library
      // that has skipped rows would collect more often than one that has not.
      execArgv: ['--expose-gc', '--min-semi-space-size=16'],
      env: { ...process.env, NODE_ENV: 'production' },
      // benny announces every suite on standard output.
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    },
  );
  let outcomes;
  worker.on('message', (message) => ({ outcomes, fastest } = message));
  const [code, signal] = await once(worker, 'close');
  if (code !== 0) throw new Error(`${job.name}: ${job.library} failed (${signal ?? code})`);
  return outcomes;
}

function bestValues(outcomes) {
  const best = {};
  for (const { library, value } of outcomes) {
    if (value !== undefined) best[library] = Math.min(value, best[library] ?? Infinity);
  }
  return best;
}

/** The checksums that should be equal and are not, if any. Only equal batches are compared. */
function findMismatch(outcomes) {
  const checks = outcomes.flatMap(({ library, checks = [] }) =>
    checks.map((check) => ({ library, ...check })),
  );
  return checks
    .map(({ operations }) => checks.filter((check) => check.operations === operations))
    .find((batch) => batch.some(({ checksum }) => checksum !== batch[0].checksum));
}
