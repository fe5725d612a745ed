// The same work on a plain array: the reference for Keepsake's answers, and for its time.
import { isDeepStrictEqual } from 'node:util';
import { PAGE, textOf, valueOf } from './fields.mjs';

export function applyEdits(records, edits) {
  const next = records.slice();
  for (const { id, field, value } of edits) next[id] = { ...next[id], [field]: value };
  return next;
}

export function recompute(records, { label, group, amount, search }) {
  const sorted = records
    .map((record, id) => ({ id, record }))
    .sort((a, b) => {
      const [left, right] = [textOf(a.record, label), textOf(b.record, label)];
      return left < right ? -1 : Number(left > right);
    });
  const found = sorted
    .filter(({ record }) => textOf(record, label).includes(search))
    .slice(0, PAGE)
    .map(({ id }) => id);
  const [counts, firsts] = [new Map(), new Map()];
  let [total, magnitude] = [0, 0];
  for (const row of sorted) {
    const { record } = row;
    const name = textOf(record, group);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    if (!firsts.has(name)) firsts.set(name, [row]);
    const term = Number(valueOf(record, amount)) || 0;
    total += term;
    magnitude += Math.abs(term);
  }
  // A plain sum rounds at every step, and a view's only once.
  return {
    sorted,
    found,
    counts,
    firsts,
    total,
    slack: magnitude * records.length * Number.EPSILON,
  };
}

/** The names of the views whose results differ from the recomputed ones. */
export function findMismatches({ sorted, found, counts, firsts, total }, plain) {
  const matches = {
    sorted: isDeepStrictEqual(sorted.toArray(), plain.sorted),
    found: isDeepStrictEqual(found.toArray(), plain.found),
    firsts: isDeepStrictEqual(new Map(firsts.mapValues((rows) => rows.toArray())), plain.firsts),
    counts: isDeepStrictEqual(new Map(counts), plain.counts),
    total: !(Math.abs(total - plain.total) > plain.slack),
  };
  return Object.keys(matches).filter((name) => !matches[name]);
}
