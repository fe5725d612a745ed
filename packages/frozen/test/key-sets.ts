import { range } from '../../../test/support/range';

/** Distinct strings that differ only in the middle, between ends that vary too little to help. */
export const lookAlikes = (count) =>
  range(count).map((i) => `${i % 2}${String(i).padStart(6, '0')}${'-'.repeat(90)}${i % 2}`);

/** A set of keys for each way through the selector, with the strategy that it must reach. */
export const keySets: [name: string, strategy: string, keys: unknown[]][] = [
  ['no keys', 'Tiny', []],
  ['a few mixed keys', 'Tiny', [1, '1', undefined, {}]],
  ['a few keys with NaN', 'General', [NaN, 0]],
  ['a run of integers', 'DenseIntegers', range(100)],
  ['integers around zero, with gaps', 'DenseIntegers', range(50, -25).map((i) => i * 3)],
  ['the highest 32-bit integers', 'DenseIntegers', range(9, 2 ** 31 - 9)],
  ['the lowest 32-bit integers', 'DenseIntegers', range(9, -(2 ** 31))],
  ['a run across 2^31', 'SparseIntegers', range(20, 2 ** 31 - 10)],
  ['scattered integers', 'SparseIntegers', range(500, -250).map((i) => i * 1_000_003)],
  ['timestamps', 'SparseIntegers', range(500).map((i) => 1.7e12 + i * 1000)],
  ['integers with equal low bits', 'General', range(500).map((i) => i * 2 ** 32)],
  ['fractions', 'General', range(20).map((i) => i / 2)],
  ['numerals', 'Strings', range(200).map(String)],
  ['names on Object.prototype', 'Strings', ['__proto__', 'constructor', 'toString', 'valueOf']],
  ['strings with common ends', 'Strings', range(300).map((i) => `https://example.com/${i}.html`)],
  ['strings that begin one another', 'Strings', range(20, 1).map((i) => 'a'.repeat(i))],
  ['one string', 'Strings', ['\ud800']],
  ['strings with the empty one', 'General', ['', 'a', 'b']],
  ['strings that sample alike', 'General', lookAlikes(500)],
  ['very many strings', 'General', range(20_000).map(String)],
  ['objects', 'General', range(20).map(() => ({}))],
  ['mixed keys', 'General', [1, '1', 1n, true, null, undefined, Symbol.iterator, NaN, 0]],
];
