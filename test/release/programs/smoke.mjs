// Uses every package a little, and nothing that only one runtime has.
import * as K from '@keepsake/collections';
import { kindsOf, make, range } from './kinds.mjs';

function check(isRight, what) {
  if (!isRight) throw new Error(`Wrong: ${what}`);
}

const words = range(500).map((n) => `word ${n}`);
for (const kind of kindsOf(K)) {
  const collection = make(K, kind, words);
  const copy = K.parse(K.stringify(collection));
  check(copy.equals(collection) && copy.hashCode() === collection.hashCode(), `stored ${kind}`);
  check(String(collection).startsWith(`${kind}(500)`), `shown ${kind}`);
  check(collection.edit?.((builder) => builder.clear()).isEmpty ?? true, `${kind} builder`);
  const iterator = collection[Symbol.iterator]();
  if ([].values().take) check(iterator.take(2).toArray().length === 2, `${kind} iterator helpers`);
}

const set = K.ImmutableSet.from(words);
if (Set.prototype.union) check(new Set([1]).union(set).size === 501, 'a set as a native set-like');

const symbol = Symbol();
const before = { byKey: K.ImmutableMap.of([K.tuple(1, NaN), K.record({ n: 1 })], [symbol, 0]) };
const after = K.setIn(before, ['byKey', K.tuple(1, NaN), 'n'], 2);
check(K.applyPatch(before, K.diff(before, after)).byKey.equals(after.byKey), 'a patch');
check(
  K.undoable(() => 0)(K.Timeline.of(before).commit(after), K.undo()).present === before,
  'undo',
);

console.log(`${kindsOf(K).length} kinds; ${set.toArray().slice(0, 5)}`);
