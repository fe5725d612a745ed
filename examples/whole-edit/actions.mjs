/** Integers below a bound from a Lehmer generator: the same ones in every run. */
function seededRandom(seed) {
  return (bound) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % bound;
  };
}

/** A seeded mix of edits to a table of `records`: seven in ten change a field. */
export function makeActions(records, count) {
  const random = seededRandom(2026);
  let size = records.length;
  return Array.from({ length: count }, (_, step) => {
    const at = random(size);
    const roll = random(10);
    if (roll < 7) return { type: 'change', at, fields: { name: `Renamed ${step}` } };
    if (roll === 7) return { type: 'move', at, to: random(size) };
    if (roll === 8 && size > 1) {
      size--;
      return { type: 'remove', at };
    }
    size++;
    const record = { name: `New ${step}`, country: `X${random(100)}` };
    return { type: 'add', at, id: records.length + step, record };
  });
}
