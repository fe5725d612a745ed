// What each entry of version-1.json stands for.
import * as K from '@keepsake/collections';
const byLength = K.comparerBy((text) => text.length);
const url = { class: URL, encode: (url) => url.href, decode: (href) => new URL(href) };
export const options = { comparers: { byLength }, types: { url } };
const entries = [
    ['5', 'text'],
    [5, 'number'],
];
const user = { name: 'Ada' };
const under = (comparer) => K.ImmutableSet.from(['ab'], { comparer });
const each = (names, make) => Object.fromEntries(names.split(' ').map((name) => [name, make(name)]));
export const values = {
    primitives: [null, true, 1.5, 'é\ud800', undefined, NaN, Infinity, -Infinity, -0, -(2n ** 70n)],
    object: { b: 1, a: [] },
    bareObject: Object.assign(Object.create(null), { a: 1 }),
    Date: [new Date(1e12), new Date(NaN)],
    Map: new Map(entries),
    Set: new Set([2, 1]),
    Tuple: K.tuple(1, 'a'),
    Record: K.record({ x: 1, y: undefined }),
    ...each('Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64', (name) => globalThis[`${name}Array`].of(1, -2, 300.5)),
    ...each('BigInt64 BigUint64', (name) => globalThis[`${name}Array`].of(1n, -2n)),
    ...each('ImmutableList ImmutableArray ImmutableStack ImmutableQueue', (kind) => K[kind].of(2, 1)),
    ...each('ImmutableSet ImmutableOrderedSet ImmutableSortedSet FrozenSet', (kind) => K[kind].from([2, 1])),
    ...each('ImmutableMap ImmutableOrderedMap ImmutableSortedMap FrozenMap', (kind) => K[kind].from(entries)),
    comparers: [K.identityComparer, K.ignoreCaseComparer, K.structuralComparer].map(under),
    userComparer: under(byLength),
    class: new URL('https://example.com/'),
    references: [user, user],
    Timeline: K.Timeline.of({ a: 1, list: K.ImmutableList.of(1, 2) }, { limit: 9 })
        .commit({ first: 0, a: 2, list: K.ImmutableList.of(1, 3, 4) }, 'edit')
        .commit({ first: 0 })
        .undo(),
    replayed: K.Timeline.of({ user: { name: 'Eve' }, tags: K.ImmutableMap.empty() }).commit({
        user,
        tags: K.ImmutableMap.of([user, 'admin']),
    }),
};
