export { jump, redo, undo, type TimelineAction } from './actions';
export { middlewareOptions } from './middleware';
export { undoable, type UndoableOptions } from './undoable';
