import { EqualityComparer, Comparator } from '@keepsake/core';

type Json = null | boolean | number | string | Json[];
/** What `encode` gives: plain data that JSON, `postMessage` and IndexedDB carry unchanged. */
interface Encoded {
    format: 'keepsake';
    version: number;
    value: Json;
}
type FormatVersion = 1 | 2;

/**
 * How to store the instances of one class.
 *
 * @example
 * const url: CodecType<URL, string> = {
 *   class: URL,
 *   encode: (url) => url.href,
 *   decode: (href) => new URL(href),
 * };
 */
interface CodecType<Value = unknown, Stored = unknown> {
    /** Matches its direct instances only. A subclass needs an entry of its own. */
    readonly class: {
        readonly prototype: Value;
    };
    /** Gives any value that the codec can store. It may be called more than once for an instance. */
    encode(value: Value): Stored;
    /** `stored` comes from the input, so check it. What this throws becomes a `CodecError`'s cause. */
    decode(stored: Stored): Value;
}
/** Read with the `comparers` and `types` that you wrote with. The names are stored, so keep them for good. */
interface CodecOptions {
    /** Your own equality comparers and compare functions, by name. Built-in ones need no entry. */
    readonly comparers?: Readonly<Record<string, EqualityComparer<never> | Comparator<never>>> | undefined;
    /** Your own classes, by name. */
    readonly types?: Readonly<Record<string, CodecType>> | undefined;
    /**
     * The work that decoding may do beyond what the input's size earns it, in units of about one array
     * slot copied. Encoding writes at most as many items. By default 2^24.
     */
    readonly maxWork?: number | undefined;
    /**
     * The version of the format to write. Version 2 is shorter and quicker, but a release that has no
     * such option cannot read it. By default 1. Decoding reads both, whatever this says.
     */
    readonly formatVersion?: 1 | 2 | undefined;
}
/** Checked options. */
interface Settings {
    readonly comparers: ReadonlyMap<string, object>;
    readonly types: ReadonlyMap<string, CodecType>;
    readonly maxWork: number;
    readonly formatVersion: FormatVersion;
}
/** A number in the place of options is the index that `values.map(encode)` passes, and is ignored. */
declare function readSettings(method: string, options?: CodecOptions | number): Settings;

/** Is told what is written or read, which the journal needs to know to keep keys that go by identity. */
interface Watcher {
    object(value: object): void;
    /** An object that is a key or a member. A native map or set has no comparer. */
    key(key: object, comparer: object | undefined): void;
}

/**
 * The value that `encode` turned into `data`. It shares no object with `data`, and is made only of
 * built-in types and those in `options.types`. Check that it has the shape that you expect.
 *
 * @throws CodecError if `data` is damaged, is of a newer version, uses a name that the options lack,
 * or exceeds a limit.
 */
declare function decode(data: unknown, options?: CodecOptions | number): unknown;
/**
 * Like {@link decode}, for the text from `stringify`. Ignores a byte-order mark and JSON's white space.
 *
 * @throws CodecError also if the text is cut off, which empty text is.
 */
declare function parse(text: string, options?: CodecOptions | number): unknown;
/** {@link parse}, with options that are checked already. */
declare function fromText(text: string, settings: Settings, watcher?: Watcher): unknown;

/** Work that can be paused at each `yield`, so that a caller may give way to the event loop. */
type Work<Result = void> = Generator<void, Result, void>;

/**
 * Turns `value` into plain JSON-safe data that shares no object with it. Whatever this returns,
 * `decode` accepts under the same options.
 *
 * @throws CodecError that names the path of anything that would be lost, or that exceeds a limit.
 * @example
 * decode(encode(ImmutableMap.of([5, 'five']))) // ImmutableMap {5 => 'five'}
 */
declare function encode(value: unknown, options?: CodecOptions | number): Encoded;
/** Like {@link encode}, but gives JSON text, for `parse`. */
declare function stringify(value: unknown, options?: CodecOptions | number): string;
interface WrittenValue {
    readonly chunks: string[];
    /** The changes that its timelines are stored as. */
    readonly changeCount: number;
}
/** The text of {@link stringify} in chunks, written with pauses. */
declare function toChunks(value: unknown, settings: Settings, watcher?: Watcher): Work<WrittenValue>;

export { decode, encode, fromText, parse, readSettings, stringify, toChunks };
export type { CodecOptions, CodecType, Encoded, Settings, Watcher, Work };
