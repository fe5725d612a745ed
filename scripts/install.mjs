// Usage: node scripts/install.mjs [folder]
// Installs a folder's locked dependencies unless they are in place. Needs nothing but Node and npm.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';
const lockFile = join(folder, 'package-lock.json');
// npm writes this file last, at the end of every successful install.
const installed = join(folder, 'node_modules', '.package-lock.json');
// `npm install` writes the two files moments apart, in either order.
const SLACK_MS = 2000;

if (!existsSync(installed) || statSync(lockFile).mtimeMs > statSync(installed).mtimeMs + SLACK_MS) {
  console.error(`Installing the dependencies in ${lockFile} ...`);
  try {
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
      cwd: folder,
      stdio: ['ignore', process.stderr, process.stderr],
    });
  } catch {
    process.exit(1); // npm has said why.
  }
}
