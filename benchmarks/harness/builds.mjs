// A build is a folder with the built packages in `node_modules/@keepsake`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BASELINE } from './selection.mjs';

/** The build of the working tree. */
export const CURRENT_BUILD = resolve(fileURLToPath(import.meta.url), '../../..');

// Git, the linter and the formatter all pass over `node_modules`.
const CACHE = join(CURRENT_BUILD, 'benchmarks/node_modules/.cache/builds');

export const packageIn = (build, name) => join(build, 'node_modules/@keepsake', name);

/** The names of the packages that a checkout has built. */
export const builtPackages = (checkout) =>
  fs
    .readdirSync(join(checkout, 'packages'))
    .filter((name) => fs.existsSync(join(checkout, 'packages', name, 'dist')));

const git = (...args) =>
  execFileSync('git', args, { cwd: CURRENT_BUILD, encoding: 'utf8', stdio: 'pipe' }).trim();

/** The full hash of the commit that a hash, tag or branch names. */
export function resolveCommit(revision) {
  try {
    return git('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  } catch (cause) {
    throw new Error(`git finds no commit "${revision}"`, { cause });
  }
}

/** Whether everything that the checkout would download is already installed, at the same version. */
function canShareTools(checkout) {
  const [theirs, ours] = [checkout, CURRENT_BUILD].map(
    (root) => JSON.parse(fs.readFileSync(join(root, 'package-lock.json'), 'utf8')).packages,
  );
  return Object.entries(theirs).every(
    ([path, { integrity }]) => !integrity || integrity === ours[path]?.integrity,
  );
}

function checkOutAndBuild(commit, checkout) {
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: checkout, stdio: ['ignore', 2, 2] });
  git('archive', '--output', join(checkout, 'sources.tar'), commit);
  run('tar', '-xf', 'sources.tar');
  if (canShareTools(checkout)) {
    // The compiler finds `@keepsake/*` through tsconfig.json, so no current package leaks in.
    fs.symlinkSync(join(CURRENT_BUILD, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  } else {
    run(process.execPath, 'scripts/install.mjs');
  }
  run(process.execPath, 'scripts/build.mjs');
}

/** The build of a commit, given by its full hash. It is made on first use. */
export function buildOf(commit) {
  const build = join(CACHE, commit);
  if (fs.existsSync(build)) return build;

  const checkout = fs.mkdtempSync(join(tmpdir(), 'keepsake-'));
  try {
    checkOutAndBuild(commit, checkout);
    // Renamed once whole, so that an interrupted copy is never taken for a build.
    const partial = `${build}.partial`;
    for (const name of builtPackages(checkout)) {
      for (const part of ['package.json', 'dist']) {
        const source = join(checkout, 'packages', name, part);
        fs.cpSync(source, join(packageIn(partial, name), part), { recursive: true });
      }
    }
    fs.renameSync(partial, build);
  } finally {
    fs.rmSync(checkout, { recursive: true, force: true });
  }
  return build;
}

/** The build from which a job takes `@keepsake/*`. */
export const buildFor = ({ library, options }) =>
  library === BASELINE ? buildOf(options.against) : CURRENT_BUILD;
