export type { MapChange } from '@keepsake/core';
export { ImmutableMap, type ImmutableMapBuilder, type ImmutableMapFactory } from './api';
