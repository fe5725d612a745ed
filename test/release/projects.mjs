// Packs every package once, and installs the tarballs into empty folders.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './run.mjs';

export { run };
export const root = fileURLToPath(new URL('../..', import.meta.url));
export const here = (...parts) => join(root, 'test/release', ...parts);
export const tool = (name) => here('node_modules/.bin', name);

const scratch = mkdtempSync(join(tmpdir(), 'keepsake-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const packArguments = ['--workspaces', '--include-workspace-root', '--json', '--pack-destination'];

/** By name without the scope. */
export const tarballs = Object.fromEntries(
  JSON.parse(run(root, 'npm', 'pack', ...packArguments, scratch)).map(({ name, filename }) => [
    basename(name),
    join(scratch, filename),
  ]),
);

/** A package and all that its manifest says it needs. */
export function closureOf(name) {
  const folder = name === 'collections' ? root : join(root, 'packages', name);
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const needed = Object.keys(dependencies).flatMap((other) => closureOf(basename(other)));
  return [...new Set([name, ...needed])].sort();
}

export const newFolder = () => mkdtempSync(join(scratch, 'project-'));

export function install(...specifiers) {
  const folder = newFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  cpSync(here('programs'), folder, { recursive: true });
  return folder;
}

const projects = new Map();

/** A folder in which only `names` and what they need are installed, beside this folder's programs. */
export function projectWith(...names) {
  const needed = [...new Set(names.flatMap(closureOf))].sort();
  const key = needed.join();
  if (!projects.has(key)) projects.set(key, install(...needed.map((name) => tarballs[name])));
  return projects.get(key);
}
