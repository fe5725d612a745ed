import assert from 'node:assert/strict';
import * as K from '@keepsake/collections';
import { kindsOf, make, range } from './kinds.mjs';

const SIZE = 1_000_000;
const numbers = range(SIZE);
const next = (n) => n + 1;

/** By method: its arguments, given the contents as an array, and the size of its result. */
const BULK = {
  concat: (items) => [[items], 2 * SIZE],
  insertAll: (items) => [[7, items], 2 * SIZE],
  replaceRange: (items) => [[1, SIZE, items], SIZE + 1],
  pushAll: (items) => [[items], 2 * SIZE],
  enqueueAll: (items) => [[items], 2 * SIZE],
  map: () => [[next], SIZE],
  mapValues: () => [[next], SIZE],
  flatMap: () => [[(n) => (n === 0 ? numbers : [])], SIZE],
  filter: () => [[(n) => n % 2], SIZE / 2],
  reverse: () => [[], SIZE],
  sort: () => [[K.reversed(K.compare)], SIZE],
  merge: (items) => [[items], SIZE],
  deleteAll: () => [[numbers], 0],
  union: (items) => [[items], SIZE],
  intersection: (items) => [[items], SIZE],
  difference: (items) => [[items], 0],
  symmetricDifference: (items) => [[items], 0],
  withComparer: () => [[K.identityComparer], SIZE],
};

for (const kind of kindsOf(K)) {
  const collection = make(K, kind, numbers);
  const items = collection.toArray();
  const twin = K.decode(K.encode(collection));
  assert.ok(collection.equals(twin) && collection.hashCode() === twin.hashCode(), kind);
  assert.ok(String(collection).length < 5000, kind);
  if (collection.diff) assert.ok(collection.diff([]).length > 0, kind);
  for (const [method, call] of Object.entries(BULK)) {
    const [args, size] = call(items);
    if (method in collection)
      assert.equal(collection[method](...args).size, size, `${kind}.${method}`);
  }
}

const list = K.fromPlain(numbers);
assert.equal(K.toPlain(list).length, SIZE);
assert.equal(list.edit((builder) => builder.insertAll(1, numbers)).size, 2 * SIZE);
for (const full of [numbers, list]) {
  const empty = full.slice(0, 0);
  assert.ok(K.structuralComparer.equals(K.applyPatch(empty, K.diff(empty, full)), full));
}
