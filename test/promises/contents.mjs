const HASHED = ['ImmutableMap', 'ImmutableSet', 'FrozenMap', 'FrozenSet'];
const COLLECTION = /^(Immutable|Frozen|Tuple$|Map$|Set$)/;

/**
 * All that storage must keep of `value`, in a form for `assert.deepStrictEqual`. It uses neither the
 * codec nor `equals`, which are under test, and sees no tree layout or hashed order.
 */
export function contentsOf(value) {
  if (typeof value !== 'object' || value === null) return value;
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Date') return { kind, time: value.getTime() };
  if (kind === 'URL') return { kind, href: value.href };
  if (kind === 'Timeline') {
    const steps = Array.from({ length: value.size }, (_, i) => [
      value.labelAt(i),
      contentsOf(value.at(i)),
    ]);
    return {
      kind,
      index: value.index,
      limit: value.limit,
      present: contentsOf(value.present),
      steps,
    };
  }
  if (COLLECTION.test(kind)) {
    const items = Array.from(value, contentsOf);
    return {
      kind,
      size: value.size,
      comparer: value.comparer ?? value.compare,
      // Native sets are compared without regard to order.
      items: HASHED.includes(kind) ? new Set(items) : items,
    };
  }
  const fields = Object.entries(value).map(([key, field]) => [key, contentsOf(field)]);
  return { kind, prototype: Object.getPrototypeOf(value)?.constructor.name, fields };
}
