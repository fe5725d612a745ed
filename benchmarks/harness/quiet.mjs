// On a shared machine, a neighbour can halve the processor's speed for seconds at a time. A fixed
// loop tells such spells, so that they fall on no library.

/** Calm spells differed by under 10% in a trial, and slow ones by 30 to 90%. */
const TOLERANCE = 1.15;
const PATIENCE_MS = 1000;
const ATTEMPTS = 2;
/** Eases the best time after each vain wait. One freak reading would otherwise hold up every later row. */
const EASING = 1.05;

const numbers = Int32Array.from({ length: 1024 }, (_, i) => i);

/** The loop's best time. Workers hand it on, so that one that starts in a slow spell knows it. */
export const pace = { fastest: Infinity };

function addUp() {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum = (sum + (numbers[i] >> 1)) | 0;
  numbers[0] = sum;
}

function timeFixedLoop() {
  const start = performance.now();
  for (let pass = 0; pass < 200; pass++) addUp();
  return performance.now() - start;
}

function isQuiet() {
  const times = Array.from({ length: 15 }, timeFixedLoop).sort((a, b) => a - b);
  pace.fastest = Math.min(pace.fastest, times[0]);
  return times[10] <= pace.fastest * TOLERANCE;
}

function waitForQuiet() {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) if (isQuiet()) return;
  pace.fastest *= EASING;
}

/** The least result of `measure`, which is started in a calm spell and repeated if that ends early. */
export async function leastWhenQuiet(measure) {
  let least = Infinity;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    waitForQuiet();
    least = Math.min(least, await measure());
    if (isQuiet()) break;
  }
  return least;
}
