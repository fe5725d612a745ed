// What the packages built on this one need of it. Not public API: they pin its exact version.
export { isPlainArray } from './containers/arrays';
export { childOf, define, isFlat } from './containers/children';
export * from './containers/layout';
export { ContainerWriter } from './containers/writer';
export { isMeantAsId, readProperty } from './drafts/misuse';
export { nodeOf, type DraftNode } from './drafts/node';
export { runRecipe } from './drafts/run-recipe';
export { Application, type Change } from './patch/application';
export { isEditable, Walk } from './patch/diff';
export { readLimit, isCommitOf, stepsOf, timelineOf, type Step } from './timeline/timeline';
