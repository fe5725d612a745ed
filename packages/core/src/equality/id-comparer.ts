import { builtIn, orderKeys, type EqualityComparer } from './comparer';
import { equals } from './equals';
import { hash } from './hash';

/** Every integer of this many digits is exact as a number. */
const MAX_DIGITS = 15;
const CODE_OF_ZERO = 48;

function asText(id: unknown): unknown {
  return typeof id === 'number' ? String(id) : id;
}

/** A short run of digits hashes as the integer that it spells, so that integers need no text. */
function hashId(id: unknown): number {
  if (typeof id === 'number')
    return hash(Number.isInteger(id) && id >= 0 && id < 1e15 ? id : String(id));
  if (typeof id !== 'string' || id.length > MAX_DIGITS) return hash(id);
  let integer = 0;
  for (let i = 0; i < id.length; i++) {
    const digit = id.charCodeAt(i) - CODE_OF_ZERO;
    if (digit < 0 || digit > 9) return hash(id);
    integer = integer * 10 + digit;
  }
  return hash(integer);
}

/** As in an object's keys, a number equals its text: `1` is `'1'`. Other values compare as by default. */
export const idComparer: Required<EqualityComparer<unknown>> = /* @__PURE__ */ builtIn('id', {
  equals: (a, b) => (typeof a === typeof b ? equals(a, b) : asText(a) === asText(b)),
  hash: hashId,
  compare: (a, b) => orderKeys(asText(a), asText(b)),
});
