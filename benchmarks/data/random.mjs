// Every process must see the same data, so all randomness comes from a seed.

/** Returns a function that gives integers in `0..bound-1`, from Marsaglia's xorshift32. */
export function randomIntegers(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** `count` of the items, without repeats and in shuffled order. */
export function sample(items, count, seed = 1) {
  const random = randomIntegers(seed);
  const pool = [...items];
  for (let index = 0; index < count; index++) {
    const chosen = index + random(pool.length - index);
    [pool[index], pool[chosen]] = [pool[chosen], pool[index]];
  }
  return pool.slice(0, count);
}

/** `count` random indices, the one for step `i` below `boundAt(i)`. */
export function randomIndices(count, boundAt) {
  const random = randomIntegers(2);
  return Array.from({ length: count }, (_, step) => random(boundAt(step)));
}
