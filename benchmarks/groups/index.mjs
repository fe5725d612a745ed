import { codec } from './codec.mjs';
import { drafts } from './drafts.mjs';
import { edit } from './edit.mjs';
import { frozen } from './frozen/index.mjs';
import { growth } from './growth.mjs';
import { history } from './history.mjs';
import { jsonPatch } from './json-patch.mjs';
import { life, lifeAtScale } from './life/index.mjs';
import { list } from './list/index.mjs';
import { map } from './map/index.mjs';
import { memory } from './memory.mjs';
import { ordered } from './ordered.mjs';
import { patches } from './patches.mjs';
import { saving } from './saving.mjs';
import { set } from './set/index.mjs';
import { sharing } from './sharing.mjs';
import { sorted } from './sorted.mjs';
import { stack } from './stack.mjs';
import { state } from './state.mjs';
import { tabs } from './tabs.mjs';
import { views } from './views/index.mjs';

/** @type {Record<string, import('../harness/types.mjs').Group>} */
export const groups = {
  life,
  'life-at-scale': lifeAtScale,
  edit,
  saving,
  tabs,
  drafts,
  views,
  codec,
  'json-patch': jsonPatch,
  patches,
  list,
  map,
  set,
  sorted,
  ordered,
  stack,
  frozen,
  state,
  memory,
  sharing,
  growth,
  history,
};
