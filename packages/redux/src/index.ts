export { clearHistory, jump, redo, undo, type TimelineAction } from './undo/actions';
export { devToolsOptions } from './dev-tools/options';
export { createMiddlewareOptions, middlewareOptions } from './checks/middleware';
export { persistReconciler } from './persist/reconciler';
export { persistTransform, type PersistOptions, type PersistTransform } from './persist/transform';
export { undoable, type UndoableOptions } from './undo/undoable';
export { drafted } from './drafted/drafted';
export { createEntityAdapter } from './entities/adapter';
export type {
  Comparer,
  EntityAdapter,
  EntityId,
  EntitySelectors,
  EntityState,
  IdSelector,
  Update,
} from './entities/api';
