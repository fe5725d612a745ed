import { growth } from './growth.mjs';
import { list } from './list/index.mjs';
import { map } from './map/index.mjs';
import { memory } from './memory.mjs';
import { set } from './set/index.mjs';
import { stack } from './stack.mjs';

/** @type {Record<string, import('../harness/types.mjs').Group>} */
export const groups = { list, map, set, stack, memory, growth };
