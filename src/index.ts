/**
 * @module
 * @mergeModuleWith <project>
 */
export * from '@keepsake/core';
export * from '@keepsake/list';
export * from '@keepsake/map';
export * from '@keepsake/set';
export * from '@keepsake/stack';
export * from '@keepsake/sorted';
export * from '@keepsake/ordered';
export * from '@keepsake/queue';
export * from '@keepsake/array';
export * from '@keepsake/frozen';
export * from '@keepsake/state';
export * from '@keepsake/derive';
export * from '@keepsake/codec';
export * from '@keepsake/journal';
export * from '@keepsake/redux';
