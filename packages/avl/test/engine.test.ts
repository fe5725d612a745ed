import {
  adoptChunk,
  branch,
  buildTree,
  concatTrees,
  graft,
  insertAt,
  itemAt,
  LEAF_CAPACITY,
  mapLeaves,
  removeAt,
  setAt,
  sliceTree,
  spliceTree,
  TreeIterator,
  treesEqual,
  walkLeaves,
} from '@keepsake/avl';
import fc from 'fast-check';
import { assertItems, assertSame, range } from './arrays';
import { freezeTree, validateTree } from './validate';

const identical = { equals: Object.is };

describe.each([1, 2] as const)('a tree of entries %i wide', (width) => {
  const itemsOf = (keys) => (width === 2 ? keys.flatMap((key) => [key, ~key]) : keys);
  const build = (keys) => buildTree<number>(itemsOf(keys));
  const checkItems = (tree, items) => assertItems(validateTree(tree, width).items, items);
  const check = (tree, keys) => checkItems(tree, itemsOf(keys));

  test('is built valid at every size', () => {
    for (const size of range(400)) {
      check(build(range(size)), range(size));
      if (size * width <= 2 * LEAF_CAPACITY) check(adoptChunk(itemsOf(range(size))), range(size));
    }
  });

  test('stays valid when trees of any two heights are concatenated', () => {
    const sizes = [0, 1, 7, 8, 15, 16, 32, 33, 64, 65, 129, 700, 3000];
    for (const a of sizes)
      for (const b of sizes) check(concatTrees(build(range(a)), build(range(b, a))), range(a + b));
  });

  test('follows an array through random edits, and never writes a sealed node', () => {
    const step = fc.tuple(
      fc.constantFrom('set', 'insert', 'splice', 'graft', 'trim', 'seal'),
      fc.nat(),
      fc.oneof(fc.nat(3), fc.nat(90)),
      fc.oneof(fc.nat(3), fc.nat(200)),
    );
    fc.assert(
      fc.property(
        fc.nat(1500),
        fc.boolean(),
        fc.array(step, { minLength: 60, maxLength: 60 }),
        (size, owned, steps) => {
          let items = itemsOf(range(size));
          let tree = build(range(size));
          let owner = owned ? {} : null;
          let next = size;
          for (const [kind, position, removed, added] of steps) {
            const start = (position * width) % (items.length + width);
            const end = Math.min(start + removed * width, items.length);
            if (kind === 'seal' || !owned) {
              freezeTree(tree);
              owner &&= {};
            }
            if (kind === 'set' && tree) {
              // Leaves often start at a multiple of their capacity, where the pivot has to follow.
              const anywhere = position % items.length;
              const index = anywhere - (added % 2 ? anywhere % LEAF_CAPACITY : 0);
              tree = setAt(tree, index, (items[index] = next++), owner);
            } else if (kind === 'insert' && tree) {
              tree = insertAt(tree, start, width, next, ~next, owner);
              items.splice(start, 0, ...itemsOf([next++]));
            } else if (kind === 'trim') {
              const from = Math.min(removed * width, start);
              const to = Math.max(start, items.length - added * width);
              tree = sliceTree(tree, from, to);
              items = items.slice(from, to);
            } else if (kind !== 'seal') {
              const fresh = itemsOf(range(added, (next += added) - added));
              tree =
                kind === 'graft'
                  ? graft(tree, start, end, buildTree(fresh))
                  : spliceTree(tree, start, end, fresh, owner);
              items.splice(start, end - start, ...fresh);
            }
            checkItems(tree, items);
          }
        },
      ),
      { numRuns: 30 },
    );
  });

  test.each([{}, null])('stays valid while the owner %p empties it one item at a time', (owner) => {
    const items = range(600);
    let tree = build(items);
    for (let turn = 0; items.length > 0; turn++) {
      const at = (turn * 37) % items.length;
      items.splice(at, 1);
      check((tree = removeAt(tree, at * width, width, owner)), items);
    }
    expect(tree).toBeNull();
  });

  test('reads any window in either direction, and from each column', () => {
    const tree = build(range(300));
    fc.assert(
      fc.property(fc.nat(300), fc.nat(300), fc.boolean(), (a, b, reversed) => {
        const [start, end] = [Math.min(a, b), Math.max(a, b)];
        const items = reversed ? range(end - start, start).reverse() : range(end - start, start);
        const read = (column) => [
          ...new TreeIterator(tree, start * width, end * width, reversed, column),
        ];
        assertSame(itemAt(tree!, (a % 300) * width), a % 300);
        assertItems(read(width === 1 ? 'items' : 'keys'), items);
        if (width === 1) return;
        assertItems(
          read('values'),
          items.map((item) => ~item),
        );
        assertItems(
          read('both').flat(),
          items.flatMap((item) => [item, ~item]),
        );
      }),
    );
  });

  test('is compared by contents, whatever its shape', () => {
    const tree = build(range(300));
    const reshaped = concatTrees(build(range(77)), build(range(223, 77)))!;
    const equal = (other) =>
      treesEqual(tree, other, true, identical, width === 2 ? identical : undefined);
    expect(equal(reshaped)).toBe(true);
    expect(range(300 * width).filter((i) => equal(setAt(reshaped, i, 0.5, null)))).toEqual([]);
  });

  test('maps and walks its leaves with their offsets', () => {
    const tree = build(range(300))!;
    expect(mapLeaves(tree, (leaf) => leaf)).toBe(tree);
    check(
      mapLeaves(
        tree,
        (leaf, offset) => build(range(leaf.length / width, offset / width + 5)) as typeof leaf,
      ),
      range(300, 5),
    );
    const offsets: number[] = [];
    expect(walkLeaves(tree, (_, offset) => offsets.push(offset) === 3)).toBe(true);
    expect(offsets).toEqual([0, LEAF_CAPACITY, 2 * LEAF_CAPACITY]);
  });
});

describe('the validator', () => {
  const leaf = (size) => range(size);
  const pair = () => branch(leaf(20), 0, leaf(20));
  test.each([
    ['leaf capacity', leaf(0)],
    ['leaf capacity', leaf(66)],
    ['whole pairs', leaf(3)],
    ['balance', branch(branch(pair(), 0, pair()), 0, leaf(20))],
    ['height', Object.assign(pair(), { height: 2 })],
    ['branch size', Object.assign(pair(), { leftSize: 2 })],
    ['pivot', branch(leaf(20), 1, leaf(20))],
    ['inner leaf fill', branch(branch(leaf(20), 0, leaf(14)), 0, leaf(20))],
  ])('refuses a wrong %s', (rule, tree) => {
    expect(() => validateTree(tree, 2)).toThrow(rule);
  });
});
