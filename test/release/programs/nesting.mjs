// Usage: node nesting.mjs <kind>. Runs alone, since code that is not yet optimised takes most stack.
import assert from 'node:assert/strict';
import * as K from '@keepsake/collections';
import { range } from './kinds.mjs';

const kind = process.argv[2];
const isMap = kind.endsWith('Map');
const nest = (wrap) => range(1000).reduce((inner) => K[kind].of(wrap(inner)), 0);
const [a, b] = range(2).map(() => nest((inner) => (isMap ? [0, inner] : inner)));

assert.ok(a.equals(b) && K.structuralComparer.equals(a, b));
assert.equal(a.hashCode(), b.hashCode());
assert.ok(K.parse(K.stringify(a)).equals(a));
assert.ok(K.toPlain(a));
try {
  assert.deepEqual(K.diff(a, b), []);
} catch (error) {
  assert.ok(kind.endsWith('Set'), error);
  assert.match(error.message, /^diff: keys are nested too deeply/);
}
if (isMap && !kind.includes('Sorted')) {
  assert.ok(nest((inner) => [inner, 0]).equals(nest((inner) => [inner, 0])));
}
