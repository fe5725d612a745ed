import { JournalError, openJournal, type Journal, type JournalOptions } from '@keepsake/journal';
import { ImmutableList } from '@keepsake/list';
import { show, typed } from './show.js';

const items = new Map<string, string>();
const options: JournalOptions<ImmutableList<number>> = {
  key: 'numbers',
  storage: {
    getItem: async (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: async (key) => void items.delete(key),
  },
};

const codeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'resolved',
    (error: unknown) => (error instanceof JournalError ? error.code : 'another error'),
  );

async function main(): Promise<void> {
  const first = typed<Journal<ImmutableList<number>>>()(await openJournal(options));
  show('new', first.restored, items.size);
  const store = { getState: () => ({ numbers: ImmutableList.of(1) }), subscribe: () => () => {} };
  const stop = first.follow(store, {
    select: (whole) => whole.numbers,
    onError: () => show('failed'),
  });
  await first.flush();
  stop();

  const second = await openJournal(options);
  await second.save(second.restored!.push(2));
  show('a second writer', await codeOf(first.save(ImmutableList.of(9))));
  await second.close();
  show('closed', await codeOf(second.save(ImmutableList.of(9))));
  show('reopened', (await openJournal(options)).restored);

  for (const [key, text] of items) items.set(key, text.slice(0, -1));
  show('damaged', await codeOf(openJournal(options)));
  const rescued = await openJournal({ ...options, recover: true });
  await rescued.save(ImmutableList.of(3));
  show('rescued', rescued.restored, (await openJournal(options)).restored);
}

void main();
