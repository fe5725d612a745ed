import { EqualityComparer, Comparator } from '@keepsake/core';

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
/** Give the same options to both directions. The names are stored, so keep them for good. */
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

type Json = null | boolean | number | string | Json[];
/** What `encode` gives: plain data that JSON, `postMessage` and IndexedDB carry unchanged. */
interface Encoded {
    format: 'keepsake';
    version: number;
    value: Json;
}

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

/** What the codec throws for a value that it cannot store, or input that it cannot read. */
declare class CodecError extends Error {
    /**
     * - `'unsupported'`: the value holds something that storing would lose.
     * - `'unknown-name'`: the input names a comparer or a type that the options lack.
     * - `'damaged'`: the input breaks the format, or a comparer or a type's `decode` rejects it.
     * - `'truncated'`: the text ends too early.
     * - `'newer-version'`: a later version of the format wrote the input.
     * - `'limit'`: the value is nested too deeply, or costs more than `options.maxWork` allows.
     */
    readonly code: 'unsupported' | 'unknown-name' | 'damaged' | 'truncated' | 'newer-version' | 'limit';
    readonly name = "CodecError";
    constructor(
    /**
     * - `'unsupported'`: the value holds something that storing would lose.
     * - `'unknown-name'`: the input names a comparer or a type that the options lack.
     * - `'damaged'`: the input breaks the format, or a comparer or a type's `decode` rejects it.
     * - `'truncated'`: the text ends too early.
     * - `'newer-version'`: a later version of the format wrote the input.
     * - `'limit'`: the value is nested too deeply, or costs more than `options.maxWork` allows.
     */
    code: 'unsupported' | 'unknown-name' | 'damaged' | 'truncated' | 'newer-version' | 'limit', message: string, options?: {
        cause?: unknown;
    });
}

export { CodecError, decode, encode, parse, stringify };
export type { CodecOptions, CodecType, Encoded };
