export { Settings, Watcher, fromText, readSettings, toText } from './shared.js';

/** The tag that `value` is stored under, or `undefined` if the format has none for it. */
declare function tagFor(value: object): string | undefined;
/** The first enumerable property of a native object that its tag has no place for. */
declare function strayKey(value: object, tag: string): PropertyKey | undefined;
/** The index of an array's first hole. */
declare function firstHole(array: readonly unknown[]): number | undefined;

export { firstHole, strayKey, tagFor };
