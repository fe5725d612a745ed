// How Jest and Vitest print Keepsake's values. Both use pretty-format, which prints `toJSON()`.
import { isObject } from '../arguments/natives';
import { traitsOf } from '../collection/protocol';

/** What `expect.addSnapshotSerializer` takes. */
export interface SnapshotSerializer {
  test(value: unknown): boolean;
  serialize<Config, Refs>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    print: (
      value: unknown,
      config: Config,
      indentation: string,
      depth: number,
      refs: Refs,
    ) => string,
  ): string;
}

/**
 * Makes snapshots in Jest and Vitest show the kind of a collection, tuple, record or timeline.
 *
 * @example
 * expect.addSnapshotSerializer(snapshotSerializer);
 * expect(ImmutableSet.of(1)).toMatchSnapshot(); // ImmutableSet [ 1 ]
 */
export const snapshotSerializer: SnapshotSerializer = {
  test: (value) => typeof traitsOf(value)?.kind === 'string',
  serialize(value, config, indentation, depth, refs, print) {
    const { kind, shape } = traitsOf(value)!;
    const json = (value as { toJSON(): unknown }).toJSON();
    const contents = shape === 'map' ? new Map(json as [unknown, unknown][]) : json;
    const text = print(contents, config, indentation, depth, refs);
    return `${kind} ${text.replace(/^(Map|Array|Object) /, '')}`;
  },
};

const mismatched = /* @__PURE__ */ new WeakSet<object>();

/**
 * A list and a set of the same items have one `toJSON()`, so a runner that compares their texts falls
 * back on printing own properties: nodes. No serializer is asked then, but a value that is marked as a
 * matcher gets to print itself. So the collections of such a comparison are marked.
 */
export function showKinds(...compared: unknown[]): void {
  const isMatcher = (value: unknown): boolean => isObject(value) && 'asymmetricMatch' in value;
  if (!compared.every(isObject) || compared.some(isMatcher)) return;
  for (const value of compared) {
    const traits = traitsOf(value);
    if (!traits || traits.shape === 'record' || traits.kind === 'Tuple') continue;
    mismatched.add(value);
    const prototype: object = Object.getPrototypeOf(value);
    Reflect.defineProperty(prototype, '$$typeof', { get: markOf });
    Reflect.defineProperty(prototype, 'toAsymmetricMatcher', { value: value.toString });
  }
}

function markOf(this: object): symbol | undefined {
  return mismatched.has(this) ? Symbol.for('jest.asymmetricMatcher') : undefined;
}
