// Each program asserts for itself, and so exits with an error if it fails.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as library from '../../../dist/index.js';
import { kindsOf } from '../programs/kinds.mjs';
import { projectWith, run, tool } from '../projects.mjs';

const node = (...args) => void run(projectWith('collections'), process.execPath, ...args);

test('every bulk operation takes a million items', () => node('million.mjs'));

test('each limit is a clear error in a small heap', () =>
  node('--max-old-space-size=256', 'limits.mjs'));

// A sorted set cannot hold sets, which have no order.
for (const kind of kindsOf(library).filter((kind) => kind !== 'ImmutableSortedSet')) {
  test(`${kind} nests 1,000 deep in a new process`, () => node('nesting.mjs', kind));
}

test('ESM, CJS and separately installed copies work together', () => {
  const modules = (name) => join(projectWith(name), 'node_modules');
  cpSync(modules('codec'), modules('collections'), { recursive: true });
  node('copies.mjs');
});

test('equalityTester works in Vitest', () => {
  run(projectWith('collections'), tool('vitest'), 'run', '--globals', 'vitest.spec');
});
