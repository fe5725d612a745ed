import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as ours from '@keepsake/collections';
import { kindsOf, make, range } from './kinds.mjs';

const require = createRequire(import.meta.url);
const NAMES = 'core list map set stack queue array sorted ordered frozen state codec'.split(' ');
const separate = await Promise.all(NAMES.map((name) => import(`@keepsake/${name}`)));

for (const theirs of [require('@keepsake/collections'), Object.assign({}, ...separate)]) {
  assert.notEqual(theirs.ImmutableList, ours.ImmutableList);
  for (const kind of kindsOf(ours)) {
    const shared = kind.includes('Sorted') ? [] : [{}, Symbol()];
    const build = (K, count = 200) => make(K, kind, [...range(count), K.tuple(1), ...shared]);
    const [a, b, more] = [build(ours), build(theirs), build(theirs, 300)];
    assert.ok(ours[kind].is(b) && a.equals(b) && b.equals(a) && !a.equals(more), kind);
    assert.equal(a.hashCode(), b.hashCode(), kind);
    assert.equal(ours.ImmutableMap.of([a, kind]).get(b), kind);
    const combined = a.merge?.(more) ?? a.union?.(more) ?? a.concat?.(more);
    if (combined) assert.equal(combined.size, more.size + (a.concat ? a.size : 0), kind);
    assert.ok(ours.applyPatch(b, ours.diff(a, more)).equals(more), kind);
    const storable = make(theirs, kind, range(9));
    assert.ok(ours.parse(ours.stringify(storable)).equals(storable), kind);
  }
  const folded = (K, key) => K.ImmutableSet.from([key], { comparer: K.ignoreCaseComparer });
  assert.ok(folded(ours, 'a').equals(folded(theirs, 'A')));
  assert.ok(ours.record({ a: 1 }).equals(theirs.record({ a: 1 })));
}
