// The multipliers are odd, so each step is a bijection on 32 bits and loses nothing. They are the
// golden ratio scaled to 32 bits and a finaliser constant of MurmurHash3.

/** The multiply carries bits up, and the shift brings them back down. */
export function scramble(bits: number): number {
  const spread = Math.imul(bits, 0x85ebca6b);
  return spread ^ (spread >>> 15);
}

/** Spreads every bit of `bits` over the whole result. */
export function mix(bits: number): number {
  return scramble(bits ^ (bits >>> 16));
}

/** Appends `part` to a running hash. Order matters. */
export function combine(running: number, part: number): number {
  const rotated = (running << 13) | (running >>> 19);
  return Math.imul(rotated ^ mix(part), 0x9e3779b1);
}

/** Adds one item's hash to a collection's. A sum ignores order. */
export function accumulate(code: number, part: number, ordered: boolean): number {
  return ordered ? combine(code, part) : (code + mix(combine(1, part))) | 0;
}
