import { groups } from '../groups/index.mjs';
import { runInChromium } from './chromium/run.mjs';
import { runOnNode } from './node/run.mjs';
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

/** By runtime. See `pace` in quiet.mjs. */
const paces = new Map();

async function runWorker(job) {
  const run = job.options.chromium ? runInChromium : runOnNode;
  const { outcomes, fastest } = await run({ ...job, fastest: paces.get(run) });
  paces.set(run, fastest);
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
