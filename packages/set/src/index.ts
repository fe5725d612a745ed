export type { SetChange } from '@keepsake/core';
export { ImmutableSet, type ImmutableSetBuilder, type ImmutableSetFactory } from './api';
