import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** An empty folder, which is removed when the tests end. */
export function newFolder(parent = tmpdir()) {
  folders.push(mkdtempSync(join(parent, 'keepsake-')));
  return folders.at(-1);
}
