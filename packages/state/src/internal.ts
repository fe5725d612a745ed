// What `codec` and `redux` need of a timeline. Not public API: they pin this package's exact version.
export { replay, type Change } from './patch/apply';
export { isEditable, Walk } from './patch/diff';
export { readLimit, timelineOf, type Step } from './timeline/timeline';
export { meteredChild, type Meter } from './patch/meter';
