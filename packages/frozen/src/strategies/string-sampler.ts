// Hashing a whole string in JavaScript loses to the engine, so only a few characters are read:
// `depth` of them from each end of the part that varies.
//
//   https://example.com/ f r o z e n - m a p .html
//   └───── prefix ─────┘ ↑ ↑             ↑ ↑ suffix       depth 2

/** The golden ratio scaled to 32 bits: a product's high bits depend on all of the other factor's. */
const SCATTER = 0x9e3779b1 | 0;

/** What a set of strings has in common, as counts of code units. */
export interface Outline {
  readonly shortest: number;
  readonly longest: number;
  readonly prefix: number;
  /** Never overlaps the prefix. */
  readonly suffix: number;
}

/** `keys` must not be empty. Linear in their total length at worst. */
export function outlineOf(keys: readonly string[]): Outline {
  const first = keys[0];
  let shortest = first.length;
  let longest = shortest;
  let prefix = shortest;
  let suffix = shortest;
  for (const key of keys) {
    shortest = Math.min(shortest, key.length);
    longest = Math.max(longest, key.length);
    let same = 0;
    while (same < prefix && same < shortest && key[same] === first[same]) same++;
    prefix = same;
    same = 0;
    while (same < suffix && same < shortest && key.at(~same) === first.at(~same)) same++;
    suffix = same;
  }
  return { shortest, longest, prefix, suffix: Math.min(suffix, shortest - prefix) };
}

/** A code from the length and the sampled characters of `text`, which is at least the shortest. */
export function sampleCode(text: string, prefix: number, suffix: number, depth: number): number {
  const last = text.length - 1 - suffix;
  const count = Math.min(depth, last + 1 - prefix);
  let code = Math.imul(text.length, SCATTER);
  for (let i = 0; i < count; i++) {
    const pair = text.charCodeAt(prefix + i) | (text.charCodeAt(last - i) << 16);
    code = Math.imul(code ^ (code >>> 15) ^ pair, SCATTER);
  }
  return code;
}
