// Each batch spells out its loop: a shared loop's call site would see every operation, and could
// inline none of them.
import { add } from '../../data/checksums.mjs';
import { range } from '../../data/keys.mjs';
import { randomIndices } from '../../data/random.mjs';
import { traceUnavailable } from '../../data/sources.mjs';
import { middleOf, readTrace } from '../../data/trace.mjs';
import { bounded, perItem, TINY } from '../scale.mjs';
import { builderRow, fromRow, iterateRow } from '../whole-rows.mjs';

// Edits in the middle take microseconds, or milliseconds where they are O(n).
const middleEdits = {
  operations: (size) => Math.min(Math.floor(size / 2), 1_000),
  fewOperations: 4,
};

const getRow = (name, indicesOf) => ({
  name,
  operations: bounded,
  prepare(adapter, size, count) {
    const list = adapter.from(range(size));
    const indices = indicesOf(count, () => size);
    return () => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum = add(sum, adapter.get(list, indices[i]));
      return sum;
    };
  },
});

/** @type {import('../../harness/types.mjs').Row[]} */
export const rows = [
  {
    name: 'push',
    operations: bounded,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size - count));
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) list = adapter.push(list, i);
        return list;
      };
    },
  },
  {
    name: 'unshift',
    needs: ['unshift'],
    operations: bounded,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size - count));
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) list = adapter.unshift(list, i);
        return list;
      };
    },
  },
  {
    name: 'pop',
    operations: (size) => bounded(size - 1),
    prepare(adapter, size, count) {
      const base = adapter.from(range(size));
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) list = adapter.pop(list);
        return list;
      };
    },
  },
  getRow('get, random', randomIndices),
  getRow('get, in order', range),
  {
    name: 'set',
    operations: bounded,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size));
      const indices = randomIndices(count, () => size);
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) list = adapter.set(list, indices[i], size + i);
        return list;
      };
    },
  },
  {
    name: 'get then set',
    operations: bounded,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size));
      const indices = randomIndices(count, () => size);
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) {
          list = adapter.set(list, indices[i], adapter.get(list, indices[i]) + 1);
        }
        return list;
      };
    },
  },
  {
    name: 'insert',
    needs: ['insert'],
    ...middleEdits,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size));
      const indices = randomIndices(count, (step) => size + step);
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) list = adapter.insert(list, indices[i], i);
        return list;
      };
    },
  },
  {
    name: 'remove',
    needs: ['remove'],
    ...middleEdits,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size));
      const indices = randomIndices(count, (step) => size - step);
      return () => {
        let list = base;
        for (let i = 0; i < count; i++) list = adapter.remove(list, indices[i]);
        return list;
      };
    },
  },
  {
    // One operation cuts the list in two and joins the halves the other way round.
    name: 'slice and concat',
    needs: ['slice', 'concat'],
    ...middleEdits,
    prepare(adapter, size, count) {
      const base = adapter.from(range(size));
      const cuts = randomIndices(count, () => size);
      return () => {
        let list = base;
        for (const cut of cuts) {
          list = adapter.concat(adapter.slice(list, cut, size), adapter.slice(list, 0, cut));
        }
        return list;
      };
    },
  },
  iterateRow((adapter, size) => adapter.from(range(size))),
  {
    name: 'map',
    operations: perItem,
    prepare(adapter, size) {
      const list = adapter.from(range(size));
      const increment = (item) => item + 1;
      return () => adapter.map(list, increment);
    },
  },
  fromRow('from array', range),
  builderRow(range),
  {
    // One operation is a list's whole life: push each item, replace one, read each.
    name: 'tiny lists',
    sizes: [TINY.size],
    operations: () => TINY.count,
    prepare: (adapter, size, count) => () => {
      let sum = 0;
      for (let made = 0; made < count; made++) {
        let list = adapter.empty();
        for (let i = 0; i < size; i++) list = adapter.push(list, i);
        list = adapter.set(list, made % size, size + made);
        for (let i = 0; i < size; i++) sum = add(sum, adapter.get(list, i));
      }
      return sum;
    },
  },
  {
    name: 'editing trace',
    needs: ['splice'],
    skipped: traceUnavailable,
    sizes: [null],
    operations: () => readTrace().patches.length,
    fewOperations: 50,
    prepare(adapter, size, length) {
      const { start, patches } = middleOf(readTrace(), length);
      const base = adapter.from(start);
      return () => {
        let list = base;
        for (const { index, count, items } of patches) {
          list = adapter.splice(list, index, count, items);
        }
        return list;
      };
    },
  },
];
