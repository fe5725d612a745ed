// The `ts` blocks of a page, joined in order, are one program that must compile and run.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { compile } from '../compile.mjs';
import { root, run } from '../projects.mjs';

const folder = join(root, 'build/samples');
mkdirSync(folder, { recursive: true });

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];

const samples = pages.flatMap((page) => {
  const blocks = readFileSync(join(root, page), 'utf8').match(/(?<=^```ts\n)[^]*?(?=^```)/gm);
  if (!blocks) return [];
  const stem = join(folder, page.replaceAll('/', '-'));
  writeFileSync(`${stem}.mts`, blocks.join('\n'));
  writeFileSync(`${stem}.mjs`, transformSync(blocks.join('\n'), { loader: 'ts' }).code);
  return { page, stem };
});

test('the samples in the docs compile', () => {
  const settings = { module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
  assert.equal(
    compile(
      samples.map(({ stem }) => `${stem}.mts`),
      settings,
    ),
    '',
  );
});

for (const { page, stem } of samples) {
  test(`the samples in ${page} run`, () => void run(root, process.execPath, `${stem}.mjs`));
}
