import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A journal's storage, with a file to an item. docs/journal.md says how to outlast a power cut too. */
export function fileStorage(folder) {
  const pathOf = (key) => join(folder, encodeURIComponent(key));
  const temporary = join(folder, `${process.pid}.tmp`);
  return {
    getItem(key) {
      try {
        return readFileSync(pathOf(key), 'utf8');
      } catch (error) {
        if (error.code === 'ENOENT') return null;
        throw error;
      }
    },
    setItem(key, text) {
      writeFileSync(temporary, text);
      renameSync(temporary, pathOf(key));
    },
    removeItem: (key) => rmSync(pathOf(key), { force: true }),
  };
}
