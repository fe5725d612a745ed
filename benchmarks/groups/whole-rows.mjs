// Rows on a whole collection of any kind.
import { add } from '../data/checksums.mjs';
import { perItem } from './scale.mjs';

/** Sums the values through the library's fastest traversal. */
export const iterateRow = (collectionOf) => ({
  name: 'iterate',
  operations: perItem,
  prepare(adapter, size) {
    const collection = collectionOf(adapter, size);
    return () => adapter.fold(collection, add);
  },
});

/** Converts an array in one call. */
export const fromRow = (name, itemsOf) => ({
  name,
  operations: perItem,
  prepare(adapter, size) {
    const items = itemsOf(size);
    return () => adapter.from(items);
  },
});

/** Fills a builder or transient, a call per item, and seals it. */
export const builderRow = (itemsOf) => ({
  name: 'builder',
  needs: ['builder'],
  operations: perItem,
  prepare(adapter, size) {
    const items = itemsOf(size);
    return () => {
      const builder = adapter.builder();
      for (let i = 0; i < size; i++) adapter.builderAdd(builder, items[i]);
      return adapter.seal(builder);
    };
  },
});
