import { openJournal } from '@keepsake/journal';
import { memoryStorage } from './storage';

/** The checksum as docs/journal-format.md describes it. */
function framed(name: string, format: number, body: string): string {
  let sum = format;
  for (const text of [name, body]) {
    const words: number[] = [];
    for (let i = 0; i < text.length; i += 2)
      words.push(text.charCodeAt(i) | ((text.charCodeAt(i + 1) || 0) << 16));
    for (const word of [...words, text.length]) {
      const product = Math.imul(sum ^ word, 0x9e3779b1);
      sum = (product << 15) | (product >>> 17);
    }
  }
  return `${sum >>> 2} ${format}\n${body}`;
}

const envelope = (value: unknown) => JSON.stringify({ format: 'keepsake', version: 1, value });
const setN = (n: number) => envelope(['[]', ['[]', '=', 1, 'n', n]]);

function storageOf(format: number) {
  const bodies = {
    head: `abc 2 \n${setN(2)}`,
    anchor: 'abc',
    abc: `0\n${envelope(['{}', 'n', 0])}`,
    'abc-0-1': setN(1),
  };
  const items = Object.entries(bodies).map(([name, body]) => [
    `keepsake:app:${name}`,
    framed(name, format, body),
  ]);
  return memoryStorage(new Map(items as [string, string][]));
}

test('a journal written from the description of the format opens', async () => {
  expect((await openJournal({ storage: storageOf(1), key: 'app' })).restored).toEqual({ n: 2 });
});

test('a newer format is refused, even with recover', () =>
  expect(openJournal({ storage: storageOf(3), key: 'app', recover: true })).rejects.toMatchObject({
    code: 'newer-version',
  }));
