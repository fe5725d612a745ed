// Runs one library through one group, in a process of its own so that no other library's shapes
// reach the optimizer. Sends its parent one outcome per case: `null` where it takes no part.
import { groups } from '../groups/index.mjs';
import { bytesPerOperation } from './heap.mjs';
import { selectCases } from './selection.mjs';
import { nanosecondsPerOperation } from './stopwatch.mjs';

const { name, library, options } = JSON.parse(process.argv[2]);
const group = groups[name];
const loaded = await group.adapters[library]();
const measure = group.kind === 'memory' ? bytesPerOperation : nanosecondsPerOperation;

function checksumOf(adapter, row, result) {
  if (typeof result !== 'object') return result;
  return (row.checksum ?? group.checksum)(adapter.toIterable?.(result) ?? result);
}

/** Sets a batch up and runs it once, for its checksum. */
function prepareBatch(adapter, row, size, operations) {
  const run = row.prepare(adapter, size, operations);
  return { run, operations, checksum: checksumOf(adapter, row, run()) };
}

/** The batch sizes to check; the last is also measured. Every library checks a row's short batch. */
function batchSizes(adapter, row, size) {
  const full = row.operations?.(size) ?? 1;
  if (row.fewOperations === undefined) return [full];
  const isLinear = row.needs.some((operation) => adapter.linear?.includes(operation));
  return isLinear ? [row.fewOperations] : [row.fewOperations, full];
}

async function runCase({ row, size }) {
  const adapter = row.part === undefined ? loaded : loaded[row.part];
  if (row.skipped || !adapter || row.needs?.some((operation) => !adapter[operation])) return null;
  try {
    const batches = batchSizes(adapter, row, size).map((count) =>
      prepareBatch(adapter, row, size, count),
    );
    const checked = adapter.isKnownWrong?.(row.name, size) ? [] : batches;
    return {
      checks: checked.map(({ operations, checksum }) => ({ operations, checksum })),
      value: options.smoke ? undefined : await measure(batches.at(-1)),
    };
  } catch (cause) {
    throw new Error(`${library} threw on the row "${row.name}" at size ${size}`, { cause });
  }
}

const outcomes = [];
for (const benchmarkCase of selectCases(group, options))
  outcomes.push(await runCase(benchmarkCase));
process.send(outcomes);
