// Not public API: the packages built on this engine pin its exact version.
export * from './buffer';
export * from './build';
export * from './chunk';
export * from './concat';
export * from './write';
export * from './equal';
export * from './iterator';
export * from './balance';
export * from './node';
export * from './slice';
export * from './splice';
export * from './walk';
