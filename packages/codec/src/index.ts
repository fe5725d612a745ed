export { decode, parse } from './read/decode';
export { encode, stringify } from './write/encode';
export { CodecError } from './error';
export type { Encoded } from './format/tags';
export type { CodecOptions, CodecType } from './options';
