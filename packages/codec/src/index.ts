export { decode, parse } from './decode';
export { encode, stringify } from './encode';
export { CodecError } from './error';
export type { Encoded, Json } from './format';
export type { CodecOptions, CodecType } from './options';
