// A user's project, in which one checkout's built packages are installed.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const HOSTS = ['@reduxjs/toolkit', 'redux', 'redux-persist'];

/** A new folder that lasts as long as this process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'keepsake-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Only manifests and `dist` are copied, so nothing resolves but through a package's exports. */
export function projectOn(checkout) {
  const project = scratchFolder();
  const packages = readdirSync(join(checkout, 'packages')).map((name) => join('packages', name));
  for (const folder of ['.', ...packages]) {
    const { name } = JSON.parse(readFileSync(join(checkout, folder, 'package.json'), 'utf8'));
    for (const part of ['package.json', 'dist']) {
      cpSync(join(checkout, folder, part), join(project, 'node_modules', name, part), {
        recursive: true,
      });
    }
  }
  for (const name of HOSTS) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(checkout, 'node_modules', name), link, 'junction');
  }
  return project;
}

/** A new folder inside `project`, from which its packages resolve. */
export const folderIn = (project) => mkdtempSync(join(project, 'work-'));
