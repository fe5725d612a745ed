// The same work on a plain array: the reference for Keepsake's answers, and for its time.
import { isDeepStrictEqual } from 'node:util';
import { textOf, valueOf } from './fields.mjs';

export function applyEdits(records, edits) {
  const next = records.slice();
  for (const { id, field, value } of edits) next[id] = { ...next[id], [field]: value };
  return next;
}

export function recompute(records, { label, group, amount }) {
  const sorted = records.toSorted((a, b) => {
    const [left, right] = [textOf(a, label), textOf(b, label)];
    return left < right ? -1 : Number(left > right);
  });
  const counts = new Map();
  let [total, magnitude] = [0, 0];
  for (const record of records) {
    const name = textOf(record, group);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const term = Number(valueOf(record, amount)) || 0;
    total += term;
    magnitude += Math.abs(term);
  }
  // A plain sum rounds at every step, and a view's only once.
  return { sorted, counts, total, slack: magnitude * records.length * Number.EPSILON };
}

/** The names of the views whose results differ from the recomputed ones. */
export function findMismatches({ sorted, counts, total }, plain) {
  const matches = {
    sorted: isDeepStrictEqual(sorted.toArray(), plain.sorted),
    counts: isDeepStrictEqual(new Map(counts), plain.counts),
    total: !(Math.abs(total - plain.total) > plain.slack),
  };
  return Object.keys(matches).filter((name) => !matches[name]);
}
