// Equality, hashing and ordering recurse through users' own `equals` and `hashCode` methods, which
// cannot carry a depth argument. So the depth is counted here, and every `enter` is paired with a
// `leave` in a `finally`. A callback that re-enters the library just continues the count.

/** Keeps the deepest recursion well inside the default stack of every engine. */
export const MAX_NESTING = 1000;

let depth = 0;

export function enter(operation: string): void {
  if (depth === MAX_NESTING) {
    throw new RangeError(
      `${operation}: value is cyclic or exceeds the nesting limit of ${MAX_NESTING} levels`,
    );
  }
  depth++;
}

export function leave(): void {
  depth--;
}
