// The entities of the groups on views, the codec and the whole edit.
import { range } from './keys.mjs';
import { randomIntegers } from './random.mjs';

export const OWNERS = 50;
const LABELS = ['bug', 'docs', 'idea', 'speed', 'types', 'build', 'tests', 'api'];

export const idOf = (position) => `issue-${position}`;

export function issues(count, seed = 1) {
  const random = randomIntegers(seed);
  return range(count).map((position) => ({
    id: idOf(position),
    title: `Something is wrong in part ${random(1e6)}`,
    open: random(4) > 0,
    priority: random(1000),
    owner: random(OWNERS),
    labels: [LABELS[random(4)], LABELS[4 + random(4)]],
  }));
}

export const owners = () => range(OWNERS).map((id) => ({ id, name: `Owner ${id}` }));

export const byId = (rows) => rows.map((row) => [row.id, row]);

/** By priority, and then by id, as a view breaks ties. */
export const inOrder = (a, b) => a.priority - b.priority || (a.id < b.id ? -1 : 1);
