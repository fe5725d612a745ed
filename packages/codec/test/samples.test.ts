// Every release must read every sample. Add samples; never change or remove one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@keepsake/codec';
import * as K from '@keepsake/collections';
import { expectSame } from '../../../test/support/states';
import { options, values } from './samples/version-1';

const stored = JSON.parse(readFileSync(join(__dirname, 'samples/version-1.json'), 'utf8'));

test.each(Object.keys(stored))('version 1: %s', (name) => {
  expectSame(decode(stored[name], options), values[name]);
});

test('every value and every kind of collection has a sample', () => {
  const kinds = Object.keys(K).filter((name) => /^(Immutable|Frozen|Timeline)/.test(name));
  expect(Object.keys(stored)).toEqual(expect.arrayContaining([...kinds, ...Object.keys(values)]));
});

test('the samples keep what only identity and behaviour show', () => {
  const read = (name) => decode(stored[name], options) as never;
  const [first, second] = read('references') as object[];
  expect(second).toBe(first);
  const { present } = read('replayed') as K.Timeline<{ user; tags }>;
  expect(present.tags.get(present.user)).toBe('admin');
  expect((read('class') as URL).href).toBe('https://example.com/');
  expect((read('userComparer') as K.ImmutableSet<string>).has('xy')).toBe(true);
});
