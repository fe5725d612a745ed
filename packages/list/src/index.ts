export type { SequenceEdit } from '@keepsake/core';
export { ImmutableList, type ImmutableListBuilder, type ImmutableListFactory } from './api';
