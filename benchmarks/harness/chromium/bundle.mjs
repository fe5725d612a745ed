// The harness, the rows and every library, bundled as for production. A page loads only what it imports.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { readCities } from '../../data/cities.mjs';
import * as sources from '../../data/sources.mjs';
import { packageIn } from '../builds.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const parsing = (value) => `() => JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

/** Stands in for data/sources.mjs, which reads files. */
function inlinedSources() {
  return `
    export const readWords = ${parsing(sources.readWords())};
    export const traceUnavailable = ${JSON.stringify(sources.traceUnavailable)};
    export const readRecording = ${parsing(sources.traceUnavailable ? null : sources.readRecording())};`;
}

/** Takes every `@keepsake/*` import from the build in `folder`, as build-hooks.mjs does on Node. */
const plugin = (folder) => ({
  name: 'keepsake',
  setup({ onLoad, onResolve, resolve }) {
    onLoad({ filter: /data[\\/]sources\.mjs$/ }, () => ({ contents: inlinedSources() }));
    onLoad({ filter: /data[\\/]cities\.mjs$/ }, () => ({
      contents: `export const readCities = ${parsing(readCities())};`,
    }));
    onLoad({ filter: /./, namespace: 'absent' }, ({ path }) => ({
      contents: `throw new TypeError('no package ${path}');`,
    }));
    onResolve({ filter: /^@keepsake\// }, ({ path, kind, resolveDir }) => {
      if (resolveDir === folder) return undefined;
      if (!existsSync(packageIn(folder, path.split('/')[1]))) return { path, namespace: 'absent' };
      return resolve(path, { kind, resolveDir: folder });
    });
  },
});

/** The scripts by name. `page.js` is the entry. */
export async function bundle(folder) {
  const { outputFiles } = await build({
    entryPoints: [pathOf('./page.mjs')],
    outdir: 'unwritten',
    write: false,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [plugin(folder)],
  });
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
}
