export * from '@keepsake/core';
export * from '@keepsake/list';
export * from '@keepsake/map';
export * from '@keepsake/set';
export * from '@keepsake/stack';
