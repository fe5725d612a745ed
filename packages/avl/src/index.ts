// Not public API: the packages built on this engine pin its exact version.
export * from './buffer';
export * from './build';
export * from './chunk';
export * from './concat';
export * from './edit';
export * from './equal';
export * from './iterator';
export * from './join';
export * from './node';
export * from './slice';
export * from './walk';
