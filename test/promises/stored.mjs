// Records and checks stored data. Each module in a recording's `stored` folder is one kind of it.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contentsOf } from './contents.mjs';
import { folderIn } from './project.mjs';

const dataFile = (recording, kind) => join(recording, 'data', `${kind}.json`);

export function storedKinds(recording) {
  const files = readdirSync(join(recording, 'stored')).filter((file) => file.endsWith('.mjs'));
  return files.map((file) => basename(file, '.mjs'));
}

async function casesOf(recording, project, kind) {
  const folder = folderIn(project);
  cpSync(join(recording, 'stored'), folder, { recursive: true });
  return (await import(pathToFileURL(join(folder, `${kind}.mjs`)))).cases;
}

export async function checkStored(recording, project, kind) {
  const cases = await casesOf(recording, project, kind);
  const data = JSON.parse(readFileSync(dataFile(recording, kind), 'utf8'));
  assert.deepEqual(Object.keys(cases), Object.keys(data));
  for (const [name, { open, expected }] of Object.entries(cases)) {
    try {
      assert.deepEqual(contentsOf(await open(data[name])), contentsOf(await expected()));
    } catch (error) {
      assert.fail(`The stored "${name}" no longer opens whole: ${error.message}`);
    }
  }
}

export async function recordStored(recording, project) {
  mkdirSync(join(recording, 'data'));
  for (const kind of storedKinds(recording)) {
    const data = {};
    for (const [name, { write }] of Object.entries(await casesOf(recording, project, kind))) {
      data[name] = await write();
    }
    writeFileSync(dataFile(recording, kind), JSON.stringify(data, null, 2) + '\n');
    await checkStored(recording, project, kind);
  }
}
