export type { SequenceEdit } from '@keepsake/core';
export { ImmutableArray, type ImmutableArrayBuilder, type ImmutableArrayFactory } from './api';
