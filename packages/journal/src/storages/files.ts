import { resolve } from 'node:path';
import { wrongType } from '@keepsake/core/internal';
import { Turns } from '../turns';
import { checked, type BuiltInStorage } from './built-in';
import { contentsOf, fileNameOf, keyOf, parseContents } from './file-format';
import { Folder } from './folder';

/**
 * A storage with a file for each item, in `folder`, which the first write creates. A write that has
 * resolved outlasts a killed process and a power cut. Any string serves as a key, on any file system.
 *
 * @example
 * import { fileStorage } from '@keepsake/collections/node';
 *
 * const journal = await openJournal<Root>({ storage: fileStorage('data'), key: 'tracker' });
 */
export function fileStorage(folder: string): BuiltInStorage {
  if (typeof folder !== 'string' || folder === '' || folder.includes('\0'))
    throw wrongType('', 'fileStorage', 'folder', 'a path', folder);
  const files = new Folder(resolve(folder));
  const turns = new Turns();
  let isSwept = false;

  /** Calls take effect in the order in which they were made. */
  async function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    let result!: Result;
    await turns.take(async () => void (result = await task()));
    return result;
  }

  function change(task: () => Promise<void>): Promise<void> {
    return inTurn(async () => {
      if (!isSwept) await files.sweep();
      isSwept = true;
      await task();
    });
  }

  async function read(key: string): Promise<string | null> {
    const contents = await files.read(fileNameOf(key));
    return contents === undefined ? null : parseContents(contents).text;
  }

  /** It sweeps too, since a journal asks for the keys whenever it must leave no trace of old data. */
  async function keys(): Promise<string[]> {
    const found: string[] = [];
    for (const name of await files.sweep()) {
      const key = await keyOf(name, () => files.read(name));
      if (key !== undefined) found.push(key);
    }
    return found;
  }

  return checked('fileStorage', {
    getItem: (key) => inTurn(() => read(key)),
    setItem: (key, text) => change(() => files.write(fileNameOf(key), contentsOf(key, text))),
    removeItem: (key) => change(() => files.remove(fileNameOf(key))),
    keys: () => inTurn(keys),
  });
}
