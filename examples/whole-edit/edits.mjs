import { valueOf } from './fields.mjs';

/** Integers below a bound from a Lehmer generator: the same ones in every run. */
function seededRandom(seed) {
  return (bound) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % bound;
  };
}

/** Each edit gives one field of one record a value like another record's. */
export function makeEdits(records, { label, group, amount }, count) {
  const random = seededRandom(2026);
  const fields = amount === undefined ? [label, group] : [label, group, amount];
  return Array.from({ length: count }, (_, step) => {
    const [id, field] = [random(records.length), fields[random(fields.length)]];
    const value = valueOf(records[random(records.length)], field) ?? null;
    if (field === amount) return { id, field, value: value + 1 };
    const isName = field === label && typeof value === 'string';
    return { id, field, value: isName ? `${value} ${step + 1}` : value };
  });
}
