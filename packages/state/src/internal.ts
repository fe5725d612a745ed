// What `codec` and `redux` need of a timeline. Not public API: they pin this package's exact version.
export { replay, type Change } from './apply';
export { isEditable, Walk } from './diff';
export { readLimit, timelineOf, type Step } from './history';
export { meteredChild, type Meter } from './meter';
