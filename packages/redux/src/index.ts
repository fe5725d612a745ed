export { jump, redo, undo, type TimelineAction } from './actions';
export { devToolsOptions } from './dev-tools';
export { middlewareOptions } from './middleware';
export { persistReconciler } from './persist-reconciler';
export { persistTransform, type PersistOptions, type PersistTransform } from './persist-transform';
export { undoable, type UndoableOptions } from './undoable';
