import { randomIndices } from '../data/random.mjs';
import { range } from '../data/keys.mjs';

const ENTITIES = 10_000;
const [SHORT, LONG] = [1_000, 10_000];

async function keepsake() {
  const { parse, stringify } = await import('@keepsake/codec');
  const { ImmutableMap } = await import('@keepsake/map');
  const { setIn, Timeline } = await import('@keepsake/state');
  function history(steps) {
    const entries = range(ENTITIES).map((id) => [id, { id, title: `Entity ${id}`, votes: 0 }]);
    return randomIndices(steps, () => ENTITIES).reduce(
      (past, id, step) => past.commit(setIn(past.present, ['byId', id, 'votes'], step + 1)),
      Timeline.of({ byId: ImmutableMap.from(entries) }),
    );
  }
  return { history, parse, stringify, toIterable: ({ present }) => present.byId.values() };
}

function decode({ history, parse, stringify }, steps) {
  const text = stringify(history(steps));
  return () => parse(text);
}

function encode({ history, stringify }, steps) {
  const timeline = history(steps);
  return () => stringify(timeline).length;
}

const weighed = { unit: 'bytes', defaultSizes: [SHORT] };

/** @type {import('../harness/types.mjs').Group} */
export const history = {
  kind: 'quotients',
  note: 'A timeline of 10,000 entities, through the codec. The size is its steps, of one edit each.',
  sizes: [SHORT, LONG],
  adapters: { keepsake },
  checksum: (entities) => [...entities].reduce((sum, { votes }) => sum + votes, 0),
  rows: [
    { name: 'encode', prepare: encode },
    { name: 'decode', prepare: decode },
    {
      name: 'memory before',
      ...weighed,
      prepare: (adapter, steps) => () => adapter.history(steps),
    },
    { name: 'memory once decoded', ...weighed, prepare: decode },
  ],
  quotients: [
    ...['encode', 'decode'].map((row) => ({
      name: `${row}: ten times the steps`,
      of: [row, LONG],
      to: [row, SHORT],
    })),
    {
      name: 'memory once decoded, to before',
      of: ['memory once decoded', SHORT],
      to: ['memory before', SHORT],
    },
  ],
};
