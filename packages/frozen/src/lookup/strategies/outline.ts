/** What a set of strings has in common, as counts of code units. */
export interface Outline {
  readonly shortest: number;
  readonly longest: number;
  /** Together, the two ends leave at least one code unit of every string uncovered. */
  readonly prefix: number;
  readonly suffix: number;
}

/** Neither `keys` nor any key may be empty. Linear in their total length at worst. */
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
    while (same < prefix && same < shortest - 1 && key[same] === first[same]) same++;
    prefix = same;
    same = 0;
    while (same < suffix && same < shortest && key.at(-1 - same) === first.at(-1 - same)) same++;
    suffix = same;
  }
  return { shortest, longest, prefix, suffix: Math.min(suffix, shortest - 1 - prefix) };
}
