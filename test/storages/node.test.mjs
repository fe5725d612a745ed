// The shared scenarios, in memory and on files.
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import * as K from '@keepsake/collections';
import { fileStorage } from '@keepsake/collections/node';
import { scenarios } from './scenarios.mjs';
import { newFolder } from './scratch.mjs';

const items = new Map();
const memory = {
  getItem: async (key) => items.get(key),
  setItem: async (key, text) => items.set(key, text),
  removeItem: async (key) => items.delete(key),
  keys: () => [...items.keys()],
};

// The scenarios write many thousands of files, and a folder in memory syncs each at once.
const files = fileStorage(newFolder(existsSync('/dev/shm') ? '/dev/shm' : undefined));

for (const [place, store] of Object.entries({ memory, files }))
  for (const [name, run] of Object.entries(scenarios(K, store))) test(`${place}: ${name}`, run);
