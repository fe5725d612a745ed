// The storage of docs/journal.md, with `keys`. It leaves out `flush`, which only a power cut needs.
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function fileStore(folder) {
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
    keys: () =>
      readdirSync(folder)
        .filter((name) => !name.endsWith('.tmp'))
        .map(decodeURIComponent),
  };
}
