import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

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

// Imports point one way. Each package may import core and the packages listed for it here.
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
  codec: [...collections, 'state', 'state/internal'],
  redux: ['state', 'state/internal', 'codec'],
};

function importDirection([name, others]) {
  const allowed = name === 'core' ? [] : ['core', 'core/internal', ...others];
  const specifiers = ['\\./.*', ...allowed.map((other) => `@keepsake/${other}`)];
  const ownParentFolder = '\\.\\./(?!\\.\\./).*';
  return {
    files: [`packages/${name}/src/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(?!(${[...specifiers, ownParentFolder].join('|')})$)`,
              message: `${name} may import only: ${['its own files', ...allowed].join(', ')}.`,
            },
          ],
        },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', 'build/', 'coverage/', 'docs/reference/', 'test/promises/releases/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**', 'packages/*/src/**'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  Object.entries(builtOn).map(importDirection),
);
