// The `ts` blocks of a page, joined in order, are one program. It must compile and run in a project
// that has only what the page's `npm install` names, or else what the README's does.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { compile } from '../compile.mjs';
import { newFolder, projectWith, root, run } from '../projects.mjs';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];

/** A folder in which `names` resolve: ours from their tarballs, and others from the checkout. */
function projectFor(names) {
  const folder = newFolder();
  const isOurs = (name) => name.startsWith('@keepsake/');
  if (!names.some(isOurs)) names = [...names, '@keepsake/collections'];
  const installed = projectWith(...names.filter(isOurs).map((name) => name.split('/')[1]));
  for (const name of names) {
    const source = isOurs(name) ? installed : root;
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(source, 'node_modules', name), link);
  }
  return folder;
}

const samples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = text.match(/(?<=^```ts\n)[^]*?(?=^```)/gm);
  if (!blocks) return [];
  const names = text.match(/(?<=^npm install (?!git)).*/gm)?.flatMap((line) => line.split(' '));
  const stem = join(projectFor(names ?? []), page.replaceAll('/', '-'));
  writeFileSync(`${stem}.mts`, blocks.join('\n'));
  return { page, stem };
});

test('the samples in the docs compile', () => {
  const settings = { module: 'preserve', target: 'es2023', types: ['node'], skipLibCheck: true };
  const files = samples.map(({ stem }) => `${stem}.mts`);
  assert.equal(compile(files, settings), '');
});

const README_CEILING = 84_000;

test(`what the README's samples take from Keepsake bundles to ${README_CEILING} bytes`, (t) => {
  const { stem } = samples.find(({ page }) => page === 'README.md');
  const { outputFiles } = buildSync({
    entryPoints: [`${stem}.mts`],
    external: ['@reduxjs/toolkit'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const { length } = gzipSync(outputFiles[0].text, { level: 9 });
  t.diagnostic(`${length} bytes`);
  assert.ok(length <= README_CEILING, `${length} bytes`);
});

for (const { page, stem } of samples) {
  test(`the samples in ${page} run`, () => {
    // Bundled as an application is, since Node cannot import redux-persist's ES modules.
    const options = { bundle: true, platform: 'node', format: 'esm', outfile: `${stem}.mjs` };
    const js =
      "import { createRequire } from 'module'; const require = createRequire(import.meta.url);";
    const define = { __dirname: JSON.stringify(dirname(stem)) };
    buildSync({ ...options, define, entryPoints: [`${stem}.mts`], banner: { js } });
    run(dirname(stem), process.execPath, `${stem}.mjs`);
  });
}
