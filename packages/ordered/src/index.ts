export type { MapChange, SetChange } from '@keepsake/core';
export {
  ImmutableOrderedMap,
  type ImmutableOrderedMapBuilder,
  type ImmutableOrderedMapFactory,
} from './map/api';
export {
  ImmutableOrderedSet,
  type ImmutableOrderedSetBuilder,
  type ImmutableOrderedSetFactory,
} from './set/api';
