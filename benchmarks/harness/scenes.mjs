// Times async work that runs once from a fresh start, and how long it blocks the event loop.

/** Calls `onTurn` on every turn of the event loop, until it gives false. */
function onEachTurn(onTurn) {
  const { setImmediate } = globalThis;
  if (setImmediate) {
    const turn = () => onTurn() && setImmediate(turn);
    return void setImmediate(turn);
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (onTurn() ? port2.postMessage(0) : port1.close());
  port2.postMessage(0);
}

export const nextTurn = () => new Promise((resolve) => onEachTurn(() => void resolve()));

/**
 * Runs `job` once. Gives its result, its time and its longest pause, in nanoseconds. The job gets a
 * function that ends its time early. Pauses count until it is over.
 */
export async function timeScene(job) {
  globalThis.gc();
  await new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  let [last, pause, isRunning] = [start, 0, true];
  function onTurn() {
    const before = last;
    if (isRunning) pause = Math.max(pause, (last = performance.now()) - before);
    return isRunning;
  }
  onEachTurn(onTurn);
  let end;
  const result = await job(() => (end = performance.now()));
  onTurn();
  isRunning = false;
  return { result, time: ((end ?? last) - start) * 1e6, pause: pause * 1e6 };
}

export const medianOf = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time and pause of `count` runs, and the last result. `prepare` gives each run its job. */
export async function sampleScene(count, prepare) {
  const samples = [];
  while (samples.length < count) {
    if (samples.length > 0) samples.at(-1).result = undefined; // It would burden the collector.
    samples.push(await timeScene(await prepare()));
  }
  const median = (field) => medianOf(samples.map((sample) => sample[field]));
  return { result: samples.at(-1).result, time: median('time'), pause: median('pause') };
}

/**
 * For rows whose figures come from one run at each size. `run` takes the arguments of a row's `measure`,
 * and gives a checksum and the figures by name. This gives the `measure` for a name.
 */
export function figuresOf(run) {
  const runs = new Map();
  return (name) =>
    async (adapter, size, ...rest) => {
      if (!runs.has(size)) runs.set(size, await run(adapter, size, ...rest));
      return { checksum: runs.get(size).checksum, value: runs.get(size)[name] };
    };
}
