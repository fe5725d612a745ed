import { traitsOf, UNSHARED, type Unshared, type UnsharedEntry } from './protocol';

/**
 * The entries in which two maps, or two sets, may differ. Where they cannot read each other's nodes,
 * as with frozen collections or those of two installed copies, that is every entry.
 */
export function unsharedBetween(before: object, after: object): Unshared {
  const ask = (before as { [UNSHARED]?(other: unknown): Unshared | undefined })[UNSHARED];
  return ask?.call(before, after) ?? [entriesOf(before), entriesOf(after)];
}

function entriesOf(collection: object): UnsharedEntry[] {
  const isSet = traitsOf(collection)!.shape === 'set';
  return Array.from(collection as Iterable<unknown[]>, (item, index) =>
    isSet ? { key: item, value: item, index } : { key: item[0], value: item[1], index },
  );
}
