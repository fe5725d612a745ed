// Codec text of every kind of value.
import * as K from '@keepsake/collections';
// The recorder adds this file, from the release's packages/codec/test/samples.
import { options as sampleOptions, values as samples } from './support/samples.mjs';
import { inEachVersion } from './support/versions.mjs';

const descending = K.reversed(K.compare);
const options = { ...sampleOptions, comparers: { ...sampleOptions.comparers, descending } };
const many = Array.from({ length: 150 }, (_, i) => (i * 37) % 150);
const pairs = many.map((n) => [`k${n}`, n]);

const values = {
  ...samples,
  userOrder: K.ImmutableSortedMap.from(pairs.slice(0, 3), { compare: descending }),
  tagLookalikes: [['ref', 0], ['NaN'], JSON.parse('{ "__proto__": 1, "format": "keepsake" }')],
  nested: K.ImmutableMap.of([
    K.ImmutableSet.of(K.tuple(1, K.record({ a: 2 }))),
    K.ImmutableList.empty(),
  ]),
  rowsWithKeys: [
    K.ImmutableOrderedMap.from(pairs.slice(0, 5).map(([id, n]) => [id, { id, n, tags: [n] }])),
    new Map(pairs.slice(0, 5).map(([name, id]) => [id, { name, id }])),
    Object.fromEntries(pairs.map(([id, n]) => [id, { n, id }])),
  ],
  severalNodes: [
    K.ImmutableList.from(many),
    K.ImmutableMap.from(pairs),
    K.ImmutableOrderedSet.from(many),
  ],
};

export const cases = inEachVersion((version) => {
  return {
    ...Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        {
          write: () => K.stringify(value, { ...options, ...version }),
          open: (text) => K.parse(text, options),
          expected: () => value,
        },
      ]),
    ),
    encodedData: {
      write: () => K.encode(values.nested, version),
      open: (data) => K.decode(data),
      expected: () => values.nested,
    },
    sharedObject: {
      write: () => K.stringify(samples.references, version),
      open: (text) => new Set(K.parse(text)).size,
      expected: () => 1,
    },
  };
});
