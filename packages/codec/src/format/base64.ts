// Padded base64 (RFC 4648), without `Buffer`, which browsers lack, or `btoa`, which some engines do.
import { damaged } from '../error';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** A multiple of four, and few enough to pass as arguments. */
const CHUNK = 4096;

export function toBase64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  const codes: number[] = [];
  for (let i = 0; i < bytes.length; i += 3) {
    const group = (bytes[i] << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    const digits = Math.min(bytes.length - i, 3) + 1;
    for (let j = 0; j < digits; j++) codes.push(ALPHABET.charCodeAt((group >> (18 - 6 * j)) & 63));
    if (codes.length === CHUNK) chunks.push(String.fromCharCode(...codes.splice(0)));
  }
  chunks.push(String.fromCharCode(...codes), '='.repeat((3 - (bytes.length % 3)) % 3));
  return chunks.join('');
}

export function fromBase64(text: unknown): Uint8Array<ArrayBuffer> {
  if (typeof text !== 'string' || text.length % 4 !== 0) throw damaged('base64', text);
  const digits = text.length - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  let group = 0;
  for (let i = 0, at = 0; i < digits; i++) {
    const digit = ALPHABET.indexOf(text[i]);
    if (digit < 0) throw damaged('base64', text);
    group = (group << 6) | digit;
    // Each digit but the first of four completes a byte, with 4, 2 and then 0 bits to spare.
    if (i % 4 > 0) bytes[at++] = group >> (6 - 2 * (i % 4));
  }
  return bytes;
}
