import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'keepsake-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function start(...args) {
  const main = join(__dirname, '../../examples/whole-edit/main.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    encoding: 'utf8',
  });
  return { status, stderr, stdout: stdout.replace(/[\d.,]+ [µm]s/g, 'a while') };
}

function startOn(contents) {
  writeFileSync(join(folder, 'input'), contents);
  return start(join(folder, 'input'));
}

const books = ['Emma', 'Ulysses', 'Beloved', 'Kim', 'Éloge'].map((title, i) => ({
  title,
  shelf: i % 2 ? 'top' : 'low',
  pages: 100 + i,
}));
const lines = books.map((book) => JSON.stringify(book));
const clean = startOn(JSON.stringify(books));

test("it edits the file's own fields, reopens them, and does not time five records", () => {
  expect(clean).toMatchObject({ status: 0, stderr: '' });
  expect(clean.stdout).toContain('sorted by "title", counts by "shelf", and the sum of "pages"');
  expect(clean.stdout).toContain('the views match');
  expect(clean.stdout).toContain('too small to measure');
  expect(clean.stdout).not.toMatch(/name|country/);
});

test.each([
  ['JSON Lines with a mark, CRLF and blank lines', `\ufeff${lines.join('\r\n\r\n')}\r\n`],
  ['a wrapped array', JSON.stringify({ total: 5, data: books })],
  ['UTF-16', Buffer.from(`\ufeff${JSON.stringify(books)}`, 'utf16le')],
])("%s gives the clean file's result", (_, contents) => {
  expect(startOn(contents)).toEqual(clean);
});

test.each([
  ['', 'the file is empty'],
  [JSON.stringify(books).slice(0, -9), 'cut off'],
  [lines.join('\n').slice(0, -9), 'line 5: the JSON is cut off'],
  ['[1]', 'index 0 is not an object'],
  ['[{}]', 'no fields'],
  [`[{"a":1,"b":${'['.repeat(2000)}${']'.repeat(2000)}}]`, 'nest'],
])('bad file %# gets one line that names the cause', (contents, cause) => {
  const { status, stderr } = startOn(contents);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(cause)]]);
});

test('it takes fields of any name and type', () => {
  const odd = '[{"__proto__":"a","x":null},{"__proto__":"b","x":{"toString":1}},{"x":[1]}]';
  expect(startOn(odd)).toMatchObject({ status: 0, stderr: '' });
});

test('it has help, and refuses other options', () => {
  expect(start('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage') });
  expect(start('--fast')).toMatchObject({ status: 1, stderr: expect.stringContaining('--fast') });
});
