interface Link {
  readonly value: number;
  readonly previous: Link | undefined;
}

/** A longest increasing subsequence of `values`, last first. O(n log n), by patience sorting. */
export function longestRise(values: readonly number[]): number[] {
  // For each length, the subsequence that ends lowest.
  const ends: Link[] = [];
  for (const value of values) {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle].value < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = { value, previous: low > 0 ? ends[low - 1] : undefined };
  }
  const rise: number[] = [];
  for (let link = ends.at(-1); link; link = link.previous) rise.push(link.value);
  return rise;
}
