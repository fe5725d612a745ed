// The whole kit after React Native's Babel preset, which turns private fields into properties, in a
// realm without WeakRef.
import { runInNewContext } from 'node:vm';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { kinds } from '../contract/kinds';
import { make } from '../support/make';
import { range } from '../support/range';

const [bundle] = buildSync({
  entryPoints: [require.resolve('../../src/index.ts')],
  bundle: true,
  format: 'cjs',
  target: 'es2022',
  write: false,
}).outputFiles;
const { code } = transformSync(bundle.text, {
  filename: 'keepsake.js',
  babelrc: false,
  configFile: false,
  presets: [['@react-native/babel-preset', { enableBabelRuntime: false, dev: false }]],
});
const lowered = { exports: {} };
runInNewContext(`'use strict'; delete globalThis.WeakRef; ${code}`, { module: lowered });
const library = lowered.exports as typeof import('@keepsake/collections');
const { ImmutableMap, record, tuple } = library;

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

test('the preset has lowered the private fields', () => {
  expect(Object.getOwnPropertyNames(tuple()).join()).toContain('__private');
});

test('tuples and records are keys', () => {
  const map = ImmutableMap.of<unknown, string>([tuple(0, 0), 'origin']).set(
    record({ x: 3 }),
    'goal',
  );
  expect([map.get(tuple(0, 0)), map.get(record({ x: 1 }).with({ x: 3 }))]).toEqual([
    'origin',
    'goal',
  ]);
});

test.each(kinds)('a deep-frozen $name is read, hashed, written and stored', (kind) => {
  const collection = deepFreeze(make(kind, range(200), library));
  if (collection.get) expect(range(200).map((i) => collection.get(i))).toEqual(range(200));
  if (collection.has) expect(range(200).every((i) => collection.has(i))).toBe(true);
  const copy = library.parse(library.stringify(collection));
  expect([collection.equals(copy), collection.hashCode()]).toEqual([true, library.hash(copy)]);
  if (kind.add) expect(kind.add(collection, kind.shape === 'map' ? [200, 0] : 200).size).toBe(201);
});
