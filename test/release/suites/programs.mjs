// Each program asserts for itself, and so exits with an error if it fails.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { projectWith, run, tool } from '../projects.mjs';

const node = (...args) => void run(projectWith('collections'), process.execPath, ...args);

test('every bulk operation takes a million items', () => node('million.mjs'));

test('each limit is a clear error in a small heap', () =>
  node('--max-old-space-size=256', 'limits.mjs'));

test('ESM, CJS and separately installed copies work together', () => {
  const modules = (name) => join(projectWith(name), 'node_modules');
  cpSync(modules('codec'), modules('collections'), { recursive: true });
  node('copies.mjs');
});

test('equalityTester works in Vitest', () => {
  run(projectWith('collections'), tool('vitest'), 'run', '--globals', 'vitest.spec');
});
