import assert from 'node:assert/strict';
import * as K from '@keepsake/collections';
import { range } from './kinds.mjs';

const half = range(30).reduce((list) => list.concat(list), K.ImmutableList.of(0));
const full = half.concat(half.pop());
assert.equal(full.size, 2 ** 31 - 1);
assert.match(String(full), /^ImmutableList\(2147483647\)/);
for (const grow of [
  () => half.concat(half),
  () => full.push(0),
  () => full.insert(7, 0),
  () => full.toBuilder().push(0),
]) {
  assert.throws(grow, { name: 'RangeError', message: /limit of 2147483647/ });
}
assert.throws(() => K.encode(full), { code: 'limit' });

const nest = (wrap, leaf) => range(100_000).reduce(wrap, leaf);
const deepList = (leaf) => nest((inner) => K.ImmutableList.of(inner), leaf);
const deepObject = (leaf) => nest((inner) => ({ inner }), leaf);
function cycle(leaf) {
  const array = [leaf];
  array.unshift(array);
  return array;
}

const deep = [
  K.structuralComparer.equals,
  K.structuralComparer.hash,
  K.diff,
  (a) => K.toPlain(a),
  (a) => K.encode(a),
];
for (const [build, operations] of [
  [deepList, [...deep, K.equals, K.hash, K.compare]],
  [deepObject, [...deep, (a) => K.fromPlain(a)]],
  [cycle, [...deep, (a) => K.fromPlain(a), K.compare]],
]) {
  const [a, b] = [build(1), build(2)];
  for (const operation of operations) assert.throws(() => operation(a, b), /cyclic|limit of 1000/);
  assert.ok(String(K.ImmutableList.of(a)).length < 5000);
}
