// Builds every package and the umbrella, unless nothing has changed since the last build.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const STAMP_FILE = 'build/stamp';
const roots = ['.', ...readdirSync('packages').map((name) => join('packages', name))];
const outputs = roots.map((root) => join(root, 'dist'));

function sourcesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.sort().map((file) => join(folder, file));
}

function digestOfInputs() {
  const sources = roots.flatMap((root) => sourcesIn(join(root, 'src')));
  const digest = createHash('sha256');
  for (const file of ['package-lock.json', 'tsconfig.json', 'rollup.config.mjs', ...sources]) {
    digest.update(file).update(readFileSync(file));
  }
  return digest.digest('hex');
}

/** Runs a tool with its output on stderr, which keeps `npm pack --json` parseable. */
function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [join('node_modules', script), ...args], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(1);
}

const stamp = digestOfInputs();
const isCurrent =
  [STAMP_FILE, ...outputs].every(existsSync) && readFileSync(STAMP_FILE, 'utf8') === stamp;

if (!isCurrent) {
  console.error('Building the packages ...');
  for (const folder of ['build', ...outputs]) rmSync(folder, { recursive: true, force: true });
  run('typescript/bin/tsc');
  run('rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings');
  writeFileSync(STAMP_FILE, stamp);
}
