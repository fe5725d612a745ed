import * as keepsake from '@keepsake/collections';
import lodash from 'lodash';
import { kinds } from '../contract/kinds';
import { make } from '../support/make';

test.each(kinds)('no outside write spoils the empty $name', (kind) => {
  const X = keepsake[kind.name];
  for (const write of [Object.assign, lodash.merge]) {
    for (const empty of [X.empty(), X.from([]), make(kind, ['b']).clear()]) {
      lodash.attempt(write, empty, make(kind, ['a']));
    }
  }
  for (const empty of [X.empty(), X.from([]), make(kind, ['b']).clear()]) {
    expect([empty.size, empty.toArray()]).toEqual([0, []]);
  }
  expect(make(kind, ['c']).toArray().flat()).toEqual(kind.shape === 'map' ? [0, 'c'] : ['c']);
});
