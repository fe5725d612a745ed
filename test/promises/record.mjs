// Usage: npm run record -- <commit>
// Builds a released commit in a temporary folder, and records what later releases must keep of it.
import { cpSync, existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { run } from '../release/run.mjs';
import { root, scratchFolder } from './project.mjs';
import { recordingOf, releases } from './recording.mjs';

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function commitOf(revision) {
  try {
    return run(
      root,
      'git',
      'rev-parse',
      '--verify',
      '--end-of-options',
      `${revision}^{commit}`,
    ).trim();
  } catch {
    refuse(`${revision} is no commit of this repository.`);
  }
}

if (process.argv.length !== 3) refuse('Usage: npm run record -- <commit>');
const commit = commitOf(process.argv[2]);
const release = commit.slice(0, 7);
const target = join(releases, release);
if (existsSync(target))
  refuse(`${release} is recorded already, and a recording is never made again.`);

console.error(`Building ${release} ...`);
const checkout = scratchFolder();
run(root, 'git', 'clone', '--quiet', '--shared', '--no-checkout', '.', checkout);
run(checkout, 'git', 'checkout', '--quiet', '--detach', commit);
run(checkout, 'npm', 'run', 'ready');

cpSync(await recordingOf(checkout), target, { recursive: true });
console.error(`Recorded ${relative(root, target)}.`);
