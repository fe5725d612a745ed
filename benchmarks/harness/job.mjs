// Runs one library through one group, on either runtime. Each job has a process of its own, so that no
// other library's shapes reach the optimizer.
import { dropIdleFixture } from '../data/fixtures.mjs';
import { groups } from '../groups/index.mjs';
import { bytesPerOperation } from './heap.mjs';
import { pace } from './quiet.mjs';
import { season } from './seasoning.mjs';
import { BASELINE, selectCases, TWIN } from './selection.mjs';
import { nanosecondsPerOperation, repeatFor } from './stopwatch.mjs';

// Enough for a tree of several levels, and for the optimizer to take up the row's code.
const REHEARSAL = { size: 1_000, milliseconds: 15 };

/**
 * Gives one outcome per case: `null` where it measures nothing. `wanted` says for each case whether to
 * measure it; `verify`, whether to take checksums. `runtime` has `sample` and `heapInUse`.
 */
export async function runJob({ name, library, options, wanted, verify, fastest }, runtime) {
  pace.fastest = fastest ?? Infinity;
  const group = groups[name];
  const adapterName = [TWIN, BASELINE].includes(library) ? 'keepsake' : library;

  /** The outcome if the error is how a commit shows that it lacks a package, an export or a method. */
  function absence(error) {
    const isLack = error instanceof TypeError || error.code === 'ERR_MODULE_NOT_FOUND';
    return library === BASELINE && isLack ? { absent: error.message } : undefined;
  }

  let loaded, absentAdapter;
  try {
    loaded = await group.adapters[adapterName]();
    if (options.mixed) await season(adapterName);
  } catch (error) {
    absentAdapter = absence(error);
    if (!absentAdapter) throw error;
  }

  function checksumOf(adapter, row, result) {
    if (typeof result !== 'object') return result;
    return (row.checksum ?? group.checksum)(adapter.toIterable?.(result) ?? result);
  }

  /** The batch sizes to check; the last is also measured. Every library checks a row's short batch. */
  function batchSizes(adapter, row, size) {
    const full = row.operations?.(size) ?? 1;
    if (row.fewOperations === undefined) return [full];
    const isLinear = row.needs.some((operation) => adapter.linear?.includes(operation));
    return isLinear ? [row.fewOperations] : [row.fewOperations, full];
  }

  /** Sets the row's batch up and runs it once, which also gives the checksums. */
  function prepareBatch(adapter, row, size) {
    const checks = [];
    let batch;
    for (const operations of batchSizes(adapter, row, size).slice(verify ? 0 : -1)) {
      batch = { operations, run: row.prepare(adapter, size, operations) };
      const result = batch.run();
      if (verify && !adapter.isKnownWrong?.(row.name, size)) {
        checks.push({ operations, checksum: checksumOf(adapter, row, result) });
      }
    }
    dropIdleFixture(size);
    return { batch, checks };
  }

  async function measure(adapter, { row, size, unit }) {
    if (row.measure) {
      const { checksum, value } = await row.measure(adapter, size, options.smoke, runtime);
      return { checks: [{ operations: 1, checksum }], value };
    }
    const { batch, checks } = prepareBatch(adapter, row, size);
    if (options.smoke) return { checks };
    const perOperation = unit === 'bytes' ? bytesPerOperation : nanosecondsPerOperation;
    return { checks, value: await perOperation(batch, runtime) };
  }

  /**
   * Runs a skipped row small and untimed. The later rows then meet code as warm, and call sites as
   * mixed, as in a process that skips nothing.
   */
  function rehearse(adapter, { row, size }) {
    if (row.measure) return null;
    const { batch } = prepareBatch(adapter, row, size && Math.min(size, REHEARSAL.size));
    repeatFor(REHEARSAL.milliseconds, batch.run);
    return null;
  }

  async function runCase(benchmarkCase, isWanted) {
    if (absentAdapter) return absentAdapter;
    const { row, size } = benchmarkCase;
    const adapter = row.part === undefined ? loaded : loaded[row.part];
    if (row.skipped || !adapter || row.needs?.some((operation) => !adapter[operation])) return null;
    try {
      return await (isWanted ? measure : rehearse)(adapter, benchmarkCase);
    } catch (cause) {
      const outcome = absence(cause);
      if (outcome) return outcome;
      throw new Error(`${library} threw on the row "${row.name}" at size ${size}`, { cause });
    }
  }

  const cases = selectCases(group, options).slice(0, wanted.lastIndexOf(true) + 1);
  const outcomes = [];
  for (const [index, benchmarkCase] of cases.entries()) {
    outcomes.push(await runCase(benchmarkCase, wanted[index]));
  }
  return { outcomes, fastest: pace.fastest };
}
