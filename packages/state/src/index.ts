export { applyPatch } from './apply';
export { diff } from './diff';
export { fromPlain, type FromPlain } from './from-plain';
export { invertPatch, type Patch, type PatchOperation } from './patch';
export { deleteIn, getIn, setIn, updateIn } from './paths';
export { Timeline, type TimelineFactory, type TimelineOptions } from './timeline';
export { toPlain, type ToPlain } from './to-plain';
