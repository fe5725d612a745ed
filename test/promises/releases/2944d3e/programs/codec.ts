import { CodecError, decode, encode, parse, stringify } from '@keepsake/codec';
import type { CodecOptions, CodecType, Encoded } from '@keepsake/codec';
import { comparerBy, equals, tuple } from '@keepsake/core';
import { ImmutableList } from '@keepsake/list';
import { ImmutableSet } from '@keepsake/set';
import { show } from './show.js';

function codeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error instanceof CodecError ? error.code : error;
  }
}

const value = ImmutableList.of<unknown>(1n, undefined, tuple('a', NaN));
const encoded: Encoded = encode(value);
show(
  'round trip',
  equals(parse(stringify(value)), value),
  equals(decode(structuredClone(encoded)), value),
  encoded.format,
);

const byHost = comparerBy((url: URL) => url.host);
const url: CodecType<URL, string> = {
  class: URL,
  encode: (url) => url.href,
  decode: (href) => new URL(href),
};
const options: CodecOptions = { comparers: { byHost }, types: { url }, maxWork: 1e6 };
const text = stringify(
  ImmutableSet.from([new URL('https://example.com')], { comparer: byHost }),
  options,
);
const sites = parse(text, options);
show('own types', ImmutableSet.is(sites) && sites.has(new URL('https://example.com/page')));
show(
  'errors',
  codeOf(() => parse(text)),
  codeOf(() => parse(text.slice(0, -5), options)),
  codeOf(() => stringify(() => 1)),
);
show(
  'foreign data',
  codeOf(() => decode({ ...encoded, version: 1000 })),
  codeOf(() => decode({ ...encoded, value: ['ref', 5] })),
);
