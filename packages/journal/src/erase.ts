import type { JournalOptions } from './api';
import { checkOptions } from './options';
import { Items } from './storage/items';
import { removeJournal } from './storage/remove';

/**
 * Removes the journal under `options.key` without opening it. It may be damaged, newer, open in
 * another tab, or on a full storage. A journal that is still open gets a `conflict` at its next save.
 *
 * @example
 * await eraseJournal({ storage: indexedDbStorage(), key: 'tracker' });
 */
export async function eraseJournal(
  options: Pick<JournalOptions<unknown>, 'storage' | 'key'>,
): Promise<void> {
  checkOptions('eraseJournal', options);
  await removeJournal(new Items(options.storage, options.key));
}
