export type { MapChange, SetChange } from '@keepsake/core';
export {
  ImmutableSortedMap,
  type ImmutableSortedMapBuilder,
  type ImmutableSortedMapFactory,
} from './map/api';
export type { CompareOptions } from './tree/options';
export {
  ImmutableSortedSet,
  type ImmutableSortedSetBuilder,
  type ImmutableSortedSetFactory,
} from './set/api';
