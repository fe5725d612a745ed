// No import circle, type imports included, and imports between packages point one way.
const collections = [
  'array',
  'frozen',
  'list',
  'map',
  'ordered',
  'queue',
  'set',
  'sorted',
  'stack',
];

/** Each package may import core and the packages listed for it here. */
const builtOn = {
  core: [],
  avl: [],
  hamt: [],
  list: ['avl'],
  map: ['hamt'],
  set: ['hamt'],
  stack: [],
  queue: ['avl'],
  array: [],
  sorted: ['avl'],
  ordered: ['avl', 'hamt'],
  frozen: ['hamt'],
  state: ['list', 'map'],
  derive: ['list', 'map', 'sorted'],
  codec: [...collections, 'state'],
  journal: ['state', 'codec'],
  redux: ['ordered', 'state', 'codec'],
};

/** The only files that may import Node's modules. */
const NODE_ONLY = '^packages/journal/src/storages/(files|file-format|folder)\\.ts$';

const allowedFor = ([name, others]) => ({
  from: { path: `^packages/${name}/src/` },
  to: {
    path: [
      `^packages/${name}/src/`,
      `^packages/(${['core', ...others].join('|')})/src/(index|internal)\\.ts$`,
    ],
  },
});

export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-node-in-browsers',
      severity: 'error',
      from: { path: '(^|/)src/(index|internal)\\.ts$' },
      to: { path: NODE_ONLY, reachable: true },
    },
  ],
  allowed: [
    ...Object.entries(builtOn).map(allowedFor),
    { from: { path: '^src/' }, to: { path: '^packages/\\w+/src/index\\.ts$' } },
    { from: { path: '^src/node\\.ts$' }, to: { path: '^packages/journal/src/node\\.ts$' } },
    { from: { path: NODE_ONLY }, to: { dependencyTypes: ['core'] } },
  ],
  allowedSeverity: 'error',
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
  },
};
