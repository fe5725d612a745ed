export { CodecOptions, CodecType, Encoded, decode, encode, parse, stringify } from './shared.js';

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

export { CodecError };
