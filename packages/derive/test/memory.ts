import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export async function countAlive(
  references: WeakRef<object>[],
  churn: () => void,
): Promise<number> {
  setFlagsFromString('--expose-gc');
  let alive = Infinity;
  // The optimiser holds on to what a function saw, until it has compiled it.
  for (let attempt = 0; alive > 0 && attempt < 8; attempt++) {
    churn();
    await new Promise((resolve) => setTimeout(resolve, 5));
    runInNewContext('gc')();
    alive = references.filter((reference) => reference.deref()).length;
  }
  return alive;
}

export function withoutWeakRef(run: () => void): void {
  const { WeakRef } = globalThis;
  globalThis.WeakRef = undefined;
  try {
    run();
  } finally {
    globalThis.WeakRef = WeakRef;
  }
}
