// On a shared machine, a neighbour can halve the processor's speed for seconds at a time. A fixed
// loop tells such spells, so that they fall on no library.

/** Calm spells differed by under 10% in a trial, and slow ones by 30 to 90%. */
const TOLERANCE = 1.15;
const PATIENCE_MS = 3000;
const ATTEMPTS = 3;

const numbers = Int32Array.from({ length: 1024 }, (_, i) => i);
let fastest = Infinity;

function timeFixedLoop() {
  const start = performance.now();
  let sum = 0;
  for (let pass = 0; pass < 200; pass++) {
    for (let i = 0; i < numbers.length; i++) sum = (sum + (numbers[i] >> 1)) | 0;
  }
  numbers[0] = sum;
  return performance.now() - start;
}

function isQuiet() {
  const times = Array.from({ length: 15 }, timeFixedLoop).sort((a, b) => a - b);
  fastest = Math.min(fastest, times[0]);
  return times[10] <= fastest * TOLERANCE;
}

/** The least result of `measure`, which is started in a calm spell and repeated if that ends early. */
export async function leastWhenQuiet(measure) {
  let least = Infinity;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const deadline = performance.now() + PATIENCE_MS;
    while (!isQuiet() && performance.now() < deadline);
    least = Math.min(least, await measure());
    if (isQuiet()) break;
  }
  return least;
}
