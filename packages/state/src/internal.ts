// What the codec needs to store a timeline. Not public API: it pins this package's exact version.
export { replay, type Change } from './apply';
export { type Meter } from './editor';
export { timelineOf, type Step } from './history';
