export { decode, parse } from './decode';
export { encode, stringify } from './encode';
export { CodecError } from './error';
export type { Encoded } from './format';
export type { CodecOptions, CodecType } from './options';
