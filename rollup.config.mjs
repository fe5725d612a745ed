// Bundles what `tsc` left in build/ into each package's dist/, as ESM, CJS and declarations.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';

const packages = readdirSync('packages');

/** These stay a file per module, because a program needs only some of their modules. */
const SPLIT_PACKAGES = ['core', 'state', 'redux'];

const compiled = (name, entry, extension) => `build/packages/${name}/src/${entry}${extension}`;

/** The compiled entry points of a package, by the name of the file that each becomes. */
function entriesOf(name, extension) {
  const pathOf = (entry) => compiled(name, entry, extension);
  const entries = ['index', 'internal'].filter((entry) => existsSync(pathOf(entry)));
  return Object.fromEntries(entries.map((entry) => [entry, pathOf(entry)]));
}

function output(dir, format, extension, options) {
  const fileName = `[name]${extension}`;
  return {
    dir,
    format,
    entryFileNames: fileName,
    chunkFileNames: fileName,
    generatedCode: 'es2015',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    ...options,
  };
}

const scripts = (dir, options) => [
  output(dir, 'es', '.js', options),
  output(dir, 'cjs', '.cjs', options),
];
const declarations = (dir) => [
  output(dir, 'es', '.d.ts', { chunkFileNames: 'shared.d.ts' }),
  output(dir, 'es', '.d.cts', { chunkFileNames: 'shared.d.cts' }),
];

const packageAndModuleOf = (id) =>
  /\/build\/packages\/(\w+)\/src\/(.+)\.js$/.exec(id.replaceAll('\\', '/'))?.slice(1) ?? [];

/** A bundler cannot drop an unused class that has symbol keys. The entity adapter needs no ordered set. */
function orderedChunk(id) {
  const [, module] = packageAndModuleOf(id);
  if (module !== 'index') return module.startsWith('set/') ? 'ordered-set' : 'ordered';
}

/** Any other package is one file, so that the engine folds its constants and a bundler can drop it whole. */
function umbrellaChunk(id) {
  const [name, module] = packageAndModuleOf(id);
  if (name === 'ordered') return orderedChunk(id);
  if (!SPLIT_PACKAGES.includes(name)) return name;
  return ['index', 'internal'].includes(module) ? undefined : `${name}/${module}`;
}

function packageBuilds(name) {
  const dir = `packages/${name}/dist`;
  const external = /^@keepsake\//;
  return [
    {
      input: entriesOf(name, '.js'),
      external,
      output: scripts(
        dir,
        name === 'ordered'
          ? { manualChunks: orderedChunk }
          : { preserveModules: SPLIT_PACKAGES.includes(name) },
      ),
    },
    { input: entriesOf(name, '.d.ts'), external, plugins: [dts()], output: declarations(dir) },
  ];
}

/** Resolves `@keepsake/*` to the compiled sources, so that the umbrella depends on nothing. */
const inlinePackages = (extension) => ({
  name: 'inline-packages',
  resolveId(id) {
    const [, name, entry = 'index'] = /^@keepsake\/(\w+)(?:\/(\w+))?$/.exec(id) ?? [];
    return name ? resolve(compiled(name, entry, extension)) : null;
  },
});

const umbrellaBuilds = [
  {
    input: 'build/src/index.js',
    plugins: [inlinePackages('.js')],
    treeshake: { moduleSideEffects: false },
    output: scripts('dist', { manualChunks: umbrellaChunk }),
  },
  {
    input: { index: 'build/src/index.d.ts' },
    plugins: [inlinePackages('.d.ts'), dts()],
    output: declarations('dist'),
  },
];

/** An entry point for Node is built apart, so that no file that a browser loads shares a chunk with it. */
function nodeBuilds(source, dir, { isUmbrella }) {
  const external = isUmbrella ? /^node:/ : /^(node:|@keepsake\/)/;
  const inlined = (extension) => (isUmbrella ? [inlinePackages(extension)] : []);
  return [
    {
      input: { node: `${source}.js` },
      external,
      plugins: inlined('.js'),
      treeshake: { moduleSideEffects: false },
      output: scripts(dir),
    },
    {
      input: { node: `${source}.d.ts` },
      external,
      plugins: [...inlined('.d.ts'), dts()],
      treeshake: { moduleSideEffects: false },
      output: declarations(dir),
    },
  ];
}

export default [
  ...packages.flatMap(packageBuilds),
  ...nodeBuilds('build/packages/journal/src/node', 'packages/journal/dist', { isUmbrella: false }),
  ...umbrellaBuilds,
  ...nodeBuilds('build/src/node', 'dist', { isUmbrella: true }),
];
