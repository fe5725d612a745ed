export { FrozenMap, type FrozenMapFactory } from './map/api';
export { FrozenSet, type FrozenSetFactory } from './set/api';
