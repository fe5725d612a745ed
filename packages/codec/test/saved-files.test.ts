import { parse, stringify } from '@keepsake/codec';
import { ImmutableList } from '@keepsake/list';

const list = ImmutableList.of('é', 2);
const text = stringify(list);

test.each([
  ['a byte-order mark', `\uFEFF${text}`],
  ['CRLF', JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')],
  ['blank lines', `\n\n${text}\r\n\r\n`],
])('text saved with %s gives the same value', (_, saved) => {
  expect(list.equals(parse(saved))).toBe(true);
});

test.each([
  ['JSON Lines', `${text}\r\n${text}\r\n`, /several values; parse each line/],
  ['a wrapping array', `[${text}]`, /expected an object whose format is 'keepsake', found \[/],
  ['a wrapping object', `{"data":${text}}`, /format is 'keepsake', found .*data/],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').toString(), /UTF-16/],
  ['an empty file', '', /cut off/],
  ['a cut-off file', text.slice(0, -4), /cut off/],
])('the error for %s names the cause', (_, saved, cause) => {
  expect(() => parse(saved)).toThrow(cause);
});
