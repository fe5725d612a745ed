import { readdirSync } from 'node:fs';
import { fileStorage } from '../../examples/whole-edit/files.mjs';

export function fileStore(folder) {
  const names = () => readdirSync(folder).filter((name) => !name.endsWith('.tmp'));
  return { ...fileStorage(folder), keys: () => names().map(decodeURIComponent) };
}
