/** Enough records to tell what kind of values a field has. */
const SAMPLE = 5000;

/** The rows on a page of search results. */
export const PAGE = 20;

export const valueOf = (record, field) =>
  Object.hasOwn(record, field) ? record[field] : undefined;

/** Any JSON value, as text to sort or group by. */
export function textOf(record, field) {
  const value = valueOf(record, field);
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/**
 * Picks the records' own fields to work on: `label` to sort by, `group` to count by and, if there is
 * a number, `amount` to add up. `search` is a text to look for in the labels. Gives `undefined` if the
 * records have no fields.
 */
export function chooseFields(records) {
  const stride = Math.ceil(records.length / SAMPLE);
  const values = new Map();
  for (let i = 0; i < records.length; i += stride) {
    for (const [name, value] of Object.entries(records[i])) {
      if (!values.has(name)) values.set(name, new Set());
      values.get(name).add(value);
    }
  }
  const mostVariedFirst = [...values.keys()].sort(
    (a, b) => values.get(b).size - values.get(a).size,
  );
  if (mostVariedFirst.length === 0) return undefined;

  const having = (test) => mostVariedFirst.filter((name) => [...values.get(name)].every(test));
  const texts = having((value) => typeof value === 'string');
  const words = texts.filter((name) => [...values.get(name)].some((text) => isNaN(text)));
  const varying = words.filter((name) => values.get(name).size > 1);
  const label = words[0] ?? texts[0] ?? mostVariedFirst[0];
  const group = varying.at(-1) ?? mostVariedFirst.at(-1);
  const search = [...textOf(records[0], label)].slice(0, 2).join('');
  return { label, group, search, amount: having((value) => typeof value === 'number').at(-1) };
}
