export { range } from '../../../test/support/range';

/** Throws at the first difference. `expect` is too slow for hot loops. */
export function assertItems(actual: Iterable<unknown>, expected: readonly unknown[]): void {
  let i = 0;
  for (const item of actual) {
    if (!Object.is(item, expected[i])) throw new Error(`item ${i} is ${item}, not ${expected[i]}`);
    i++;
  }
  if (i !== expected.length) throw new Error(`${i} items, not ${expected.length}`);
}

export function assertSame(actual: unknown, expected: unknown): void {
  if (!Object.is(actual, expected)) throw new Error(`got ${actual}, not ${expected}`);
}
