import { fromBase64, toBase64 } from './base64';
import { damaged, Fault } from '../error';

interface TypedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): object;
}

const TAGS: readonly unknown[] = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
];

export function isTypedArrayTag(tag: unknown): tag is string {
  return TAGS.includes(tag);
}

/** Converts between this machine's byte order and little-endian, either way. */
function littleEndian<Bytes extends Uint8Array>(bytes: Bytes, width: number): Bytes {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1) return bytes;
  return bytes.map((_, i) => bytes[i ^ (width - 1)]) as Bytes; // Mirrors `i` within its element.
}

/** The elements that `array` shows, and nothing else of its buffer. */
export function packElements(array: Uint8Array): string {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  return toBase64(littleEndian(bytes, array.BYTES_PER_ELEMENT));
}

export function unpackElements(tag: string, text: unknown): object {
  const Class: TypedArrayClass | undefined = Reflect.get(globalThis, tag);
  if (!Class) throw new Fault('unsupported', `this runtime has no ${tag}`);
  const bytes = fromBase64(text);
  const width = Class.BYTES_PER_ELEMENT;
  if (bytes.length % width !== 0) throw damaged(`whole elements of ${width} bytes`, text);
  return new Class(littleEndian(bytes, width).buffer);
}
