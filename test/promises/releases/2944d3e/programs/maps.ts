import { compare, ignoreCaseComparer, reversed, tuple } from '@keepsake/core';
import { FrozenMap } from '@keepsake/frozen';
import { ImmutableMap, type MapChange } from '@keepsake/map';
import { ImmutableOrderedMap } from '@keepsake/ordered';
import { ImmutableSortedMap } from '@keepsake/sorted';
import { show, thrown, typed, unordered } from './show.js';

function describe(change: MapChange<string, number>): string {
  switch (change.type) {
    case 'add':
      return `${change.key} +${change.after}`;
    case 'remove':
      return `${change.key} -${change.before}`;
    case 'change':
      return `${change.key} ${change.after - change.before}`;
  }
}

const stock = { pear: 2, apple: 5, fig: 0 };
const hashed = ImmutableMap.fromObject(stock);
const ordered = ImmutableOrderedMap.fromObject(stock);
const sorted = ImmutableSortedMap.fromObject(stock);
for (const map of [hashed, ordered, sorted]) {
  show(
    map[Symbol.toStringTag],
    unordered(map),
    map.size,
    unordered(map.keys()),
    unordered(map.values()),
  );
  show(
    'read',
    map.get('fig'),
    map.get('kiwi'),
    map.has('pear'),
    thrown(() => map.getOrThrow('kiwi')),
  );
  show(
    'write',
    unordered(
      map
        .set('kiwi', 1)
        .delete('fig')
        .update('pear', (n = 0) => n + 1),
    ),
  );
  show(
    'merge',
    unordered(map.merge([['pear', 10]], (mine, theirs) => mine + theirs).deleteAll(['fig'])),
  );
  show('diff', map.diff(map.set('kiwi', 1).set('pear', 9).delete('fig')).map(describe).sort());
  show(
    'unchanged',
    map.set('fig', 0) === map,
    map.delete('kiwi') === map,
    map.asReadonlyMap().get('apple'),
  );
  const builder = map.toBuilder();
  show('builder', builder.delete('fig'), unordered(builder.set('lime', 3).seal()), map.size);
}
show(
  'fallback',
  typed<number | null>()(hashed.get('kiwi', null)),
  hashed.reduce((sum, n) => sum + n, 0),
);
show(
  'transform',
  unordered(typed<ImmutableMap<string, string>>()(hashed.filter((n) => n > 0).mapValues(String))),
);
show('groupBy', unordered(ImmutableMap.groupBy([1, 2, 3], (n) => n % 2)));
show(
  'keys',
  ImmutableMap.of([tuple(3, 4), 'goal']).get(tuple(3, 4)),
  hashed.withComparer(ignoreCaseComparer).get('PEAR'),
);
show(
  'ordered',
  ordered.set('pear', 1).set('kiwi', 1),
  ordered.first(),
  ordered.last(),
  ordered.toObject(),
);
show(
  'sorted',
  sorted,
  sorted.at(1),
  sorted.indexOf('pear'),
  sorted.range('b', 'pear'),
  sorted.withCompare(reversed<string>(compare)),
);
show(
  'neighbours',
  sorted.floor('g'),
  sorted.ceiling('g'),
  sorted.lower('apple'),
  sorted.higher('fig'),
);

const frozen = FrozenMap.from(hashed, { comparer: ignoreCaseComparer });
const native: ReadonlyMap<string, number> = frozen;
show('frozen', unordered(frozen), native.get('Apple'), frozen.has('kiwi'), FrozenMap.is(frozen));
