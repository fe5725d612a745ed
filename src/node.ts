/**
 * @module
 * @mergeModuleWith <project>
 */
export * from '@keepsake/journal/node';
