import {
  adoptColumns,
  branch,
  buildTree,
  capacityOf,
  concatTrees,
  graft,
  itemAt,
  Leaf,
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

describe.each([1, 2] as const)('a tree of %i column(s)', (columns) => {
  const valuesFor = (items) => (columns === 2 ? items.map((item) => ~item) : null);
  const build = (items) => buildTree<number, number>(items, valuesFor(items));
  const check = (tree, items, values = valuesFor(items)) => {
    const contents = validateTree(tree, columns);
    assertItems(contents.items, items);
    assertItems(contents.values, values ?? []);
  };

  test('is built valid at every size', () => {
    for (const size of range(400)) {
      check(build(range(size)), range(size));
      if (size <= 2 * capacityOf(valuesFor([])))
        check(adoptColumns(range(size), valuesFor(range(size))), range(size));
    }
  });

  test('stays valid when trees of any two heights are concatenated', () => {
    const sizes = [0, 1, 7, 8, 15, 16, 32, 33, 64, 65, 129, 700, 3000];
    for (const a of sizes)
      for (const b of sizes) check(concatTrees(build(range(a)), build(range(b, a))), range(a + b));
  });

  test('follows an array through random edits, and never writes a sealed node', () => {
    const step = fc.tuple(
      fc.constantFrom('set', 'splice', 'graft', 'trim', 'seal'),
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
          let items = range(size);
          let values = valuesFor(items);
          let tree = build(items);
          let owner = owned ? {} : null;
          let next = size;
          for (const [kind, position, removed, added] of steps) {
            const start = position % (items.length + 1);
            const end = Math.min(start + removed, items.length);
            if (kind === 'seal' || !owned) {
              freezeTree(tree);
              owner &&= {};
            }
            if (kind === 'set' && tree) {
              // Leaves often start at a multiple of 32, where the pivot has to follow.
              const index = (position % items.length) & (added % 2 ? ~31 : ~0);
              tree = setAt(tree, index, ((values ?? items)[index] = next++), owner);
            } else if (kind === 'trim') {
              const bounds = [
                Math.min(removed, start),
                Math.max(start, items.length - added),
              ] as const;
              tree = sliceTree(tree, ...bounds);
              items = items.slice(...bounds);
              values &&= values.slice(...bounds);
            } else if (kind !== 'seal') {
              const fresh = range(added, (next += added) - added);
              tree =
                kind === 'graft' || values
                  ? graft(tree, start, end, build(fresh))
                  : spliceTree(tree, start, end, fresh, owner);
              items.splice(start, end - start, ...fresh);
              values?.splice(start, end - start, ...valuesFor(fresh));
            }
            check(tree, items, values);
          }
        },
      ),
      { numRuns: 30 },
    );
  });

  test('stays valid while it is emptied one item at a time', () => {
    const items = range(600);
    const owner = {};
    let tree = build(items);
    for (let turn = 0; items.length > 0; turn++) {
      const at = (turn * 37) % items.length;
      items.splice(at, 1);
      check((tree = removeAt(tree, at, owner)), items);
    }
    expect(tree).toBeNull();
  });

  test('reads any window in either direction, and from each column', () => {
    const tree = build(range(300));
    fc.assert(
      fc.property(fc.nat(300), fc.nat(300), fc.boolean(), (a, b, reversed) => {
        const [start, end] = [Math.min(a, b), Math.max(a, b)];
        const items = reversed ? range(end - start, start).reverse() : range(end - start, start);
        const read = (column) => [...new TreeIterator(tree, start, end, reversed, column)];
        assertSame(itemAt(tree!, a % 300), a % 300);
        assertItems(read('items'), items);
        if (columns === 1) return;
        assertItems(read('values'), valuesFor(items));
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
      treesEqual(tree, other, true, identical, columns === 2 ? identical : undefined);
    expect(equal(reshaped)).toBe(true);
    expect(range(300).filter((i) => equal(setAt(reshaped, i, 0.5, null)))).toEqual([]);
  });

  test('maps and walks its leaves with their offsets', () => {
    const tree = build(range(300))!;
    expect(mapLeaves(tree, (leaf) => leaf)).toBe(tree);
    check(
      mapLeaves(tree, (leaf, offset) => build(range(leaf.size, offset + 5)) as typeof leaf),
      range(300, 5),
    );
    const offsets: number[] = [];
    expect(walkLeaves(tree, (_, offset) => offsets.push(offset) === 3)).toBe(true);
    expect(offsets).toEqual([0, 64 / columns, 128 / columns]);
  });
});

describe('the validator', () => {
  const leaf = (size) => new Leaf(range(size), null, null);
  const pair = () => branch(leaf(20), 0, leaf(20));
  test.each([
    ['leaf size', Object.assign(leaf(3), { size: 4 })],
    ['leaf capacity', leaf(0)],
    ['leaf capacity', leaf(65)],
    ['columns', new Leaf([1], [1], null)],
    ['balance', branch(branch(pair(), 0, pair()), 0, leaf(20))],
    ['height', Object.assign(pair(), { height: 2 })],
    ['branch size', Object.assign(pair(), { leftSize: 2 })],
    ['pivot', branch(leaf(20), 1, leaf(20))],
    ['inner leaf fill', branch(branch(leaf(20), 0, leaf(15)), 0, leaf(20))],
  ])('refuses a wrong %s', (rule, tree) => {
    expect(() => validateTree(tree)).toThrow(rule);
  });
});
