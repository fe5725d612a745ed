// What the codec needs to store a timeline. Not public API: it pins this package's exact version.
export { replay, type Change } from './apply';
export { isEditable, Walk } from './diff';
export { timelineOf, type Step } from './history';
export { meteredChild, type Meter } from './meter';
