// A delta is a list of changes, which the codec stores as it would any value: docs/journal-format.md.

export const REPLACE = '=';
export const ADD = '+';
export const REMOVE = '-';
export const SPLICE = '~';
export const STEPS = 'T';

/** One of the tags above, the length of a path, its keys, and then what the tag needs. */
export type Entry = unknown[];
export type Delta = Entry[];

/** Stands in the place of an old step's index, for the step just before the new one. */
export const PREVIOUS = -1;

/** A new step of a timeline: its label, the step that it starts from, and the changes from there. */
export type NewStep = [label: string | null, base: number, ...changes: Delta];

/** At `index`, `count` steps give way to new ones. */
export type StepEdit = [index: number, count: number, ...steps: NewStep[]];
