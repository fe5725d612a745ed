export const kindsOf = (library) =>
  Object.keys(library).filter((name) => /^(Immutable|Frozen)/.test(name));

/** A collection of `items`; a map has each as its own value. */
export const make = (library, kind, items) =>
  library[kind].from(kind.endsWith('Map') ? items.map((item) => [item, item]) : items);

export const range = (count) => Array.from({ length: count }, (_, i) => i);
