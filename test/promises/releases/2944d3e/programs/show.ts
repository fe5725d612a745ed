function spell(_key: string, value: unknown): unknown {
  return value === undefined || typeof value === 'bigint' ? `<${value}>` : value;
}

/** Prints one line of results. */
export function show(label: string, ...values: unknown[]): void {
  console.log(`${label}: ${JSON.stringify(values, spell)}`);
}

/** The items in an order that no hash decides. */
export function unordered(items: Iterable<unknown>): string[] {
  return Array.from(items, (item) => JSON.stringify(item, spell)).sort();
}

/** The name of the error that `action` throws. */
export function thrown(action: () => unknown): string {
  try {
    action();
    return 'nothing';
  } catch (error) {
    return (error as Error).name;
  }
}

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `typed<T>()(value)` compiles only if the type of `value` is `T`: not wider, narrower or `any`. */
export function typed<Expected>() {
  return <Actual>(
    value: Actual,
    ...same: Same<Actual, Expected> extends true ? [] : [never]
  ): Actual => same[0] ?? value;
}
