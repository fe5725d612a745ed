// Usage: node saver.mjs <folder>. Counts up and saves until it is killed, and prints each saved count.
import { writeSync } from 'node:fs';
import { ImmutableMap, openJournal } from '@keepsake/collections';
import { fileStorage } from '@keepsake/collections/node';

const journal = await openJournal({ storage: fileStorage(process.argv[2]), key: 'app' });
let { n, byId } = journal.restored ?? { n: 0, byId: ImmutableMap.empty() };
for (;;) {
  byId = byId.set(++n % 500, n);
  await journal.save({ n, byId });
  writeSync(1, `${n}\n`);
}
