export { applyPatch } from './patch/apply';
export { diff } from './patch/diff';
export { fromPlain, type FromPlain } from './plain/from-plain';
export { invertPatch, type Patch, type PatchOperation } from './patch/operations';
export { mergeDeep, type DeepPartial } from './paths/merge-deep';
export { deleteIn, getIn, hasIn, setIn, updateIn } from './paths/paths';
export { Timeline, type TimelineFactory, type TimelineOptions } from './timeline/api';
export { toPlain, type ToPlain } from './plain/to-plain';
