import { Comparator, EqualityComparer } from './shared.js';
export { ComparerOptions, ImmutableRecord, MapChange, SequenceEdit, SetChange, SetLike, ValueObject, defaultComparer, equals, record } from './shared.js';

/**
 * The natural order: `undefined`, `null`, booleans, numbers and bigints (`NaN` last), strings by
 * code unit, dates, then lists, arrays and tuples item by item. Two objects with `compareTo` use it.
 *
 * @throws TypeError for any other value.
 */
declare const compare: Comparator<unknown>;
/**
 * Orders by the natural order of the first selected part that differs.
 *
 * @example
 * cities.sort(compareBy((city) => city.country, (city) => city.name))
 */
declare function compareBy<T>(...selectors: ((value: T) => unknown)[]): Comparator<T>;
/** The opposite of `order`. */
declare function reversed<T>(order: Comparator<T>): Comparator<T>;
/** Orders sequences item by item under `order`. A prefix comes before what extends it. */
declare function compareItems<T>(order: Comparator<T>): Comparator<Iterable<T>>;

/** Compares as the native `Map` does: every object, value objects too, by identity. */
declare const identityComparer: Required<EqualityComparer<unknown>>;
/** Strings are equal if they are after `toUpperCase()`. Other values compare as by default. */
declare const ignoreCaseComparer: Required<EqualityComparer<string>>;
/**
 * Compares values by one part of them. Make it once and reuse it: collections are equal, and take
 * their fast paths, only under the same comparer object.
 *
 * @example
 * const byEmail = comparerBy((user: User) => user.email, ignoreCaseComparer);
 */
declare function comparerBy<T, Part>(selector: (value: T) => Part, comparer?: EqualityComparer<Part>): EqualityComparer<T>;

/**
 * Makes `toEqual` and its relatives in Jest and Vitest compare collections by kind and contents. The
 * runner judges the items, so plain objects and asymmetric matchers work inside a collection.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 * expect(ImmutableSet.of({ id: 1 })).toEqual(ImmutableSet.of({ id: expect.any(Number) }));
 */
declare function equalityTester<Tester>(this: {
    equals(a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean;
}, a: unknown, b: unknown, testers?: Tester[]): boolean | undefined;

/** What `expect.addSnapshotSerializer` takes. */
interface SnapshotSerializer {
    test(value: unknown): boolean;
    serialize<Config, Refs>(value: unknown, config: Config, indentation: string, depth: number, refs: Refs, print: (value: unknown, config: Config, indentation: string, depth: number, refs: Refs) => string): string;
}
/**
 * Makes snapshots in Jest and Vitest show the kind of a collection, tuple, record or timeline.
 *
 * @example
 * expect.addSnapshotSerializer(snapshotSerializer);
 * expect(ImmutableSet.of(1)).toMatchSnapshot(); // ImmutableSet [ 1 ]
 */
declare const snapshotSerializer: SnapshotSerializer;

/**
 * A 32-bit integer that is the same for values that are {@link equals}. For primitives and values
 * built from them it is also the same in every run, but it may change between releases.
 */
declare function hash(value: unknown): number;

/**
 * Like the default comparer, but also looks inside arrays, plain objects, dates, typed arrays and
 * native maps and sets, at any depth and through collections. Do not mutate what you use as a key.
 */
declare const structuralComparer: Required<EqualityComparer<unknown>>;

/** What a tuple has beside the members of a read-only array. */
interface TupleMethods<Items extends readonly unknown[]> {
    readonly [Symbol.toStringTag]: 'Tuple';
    /** Whether `other` is a tuple whose items are equal under `comparer`. */
    equals(other: unknown, comparer?: EqualityComparer<Items[number]>): boolean;
    hashCode(comparer?: EqualityComparer<Items[number]>): number;
    toJSON(): [...Items];
}
/** A fixed row of items that is compared by contents. */
type Tuple<Items extends readonly unknown[] = readonly unknown[]> = Readonly<Items> & TupleMethods<Items>;
/**
 * Makes a value object from `items`, for use as a compound key.
 *
 * @example
 * ImmutableMap.of([tuple(3, 4), 'goal']).get(tuple(3, 4)) // 'goal'
 */
declare function tuple<Items extends unknown[]>(...items: Items): Tuple<Items>;

export { Comparator, EqualityComparer, compare, compareBy, compareItems, comparerBy, equalityTester, hash, identityComparer, ignoreCaseComparer, reversed, snapshotSerializer, structuralComparer, tuple };
export type { SnapshotSerializer, Tuple };
