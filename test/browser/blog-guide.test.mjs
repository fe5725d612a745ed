// The diffs in docs/from-redux-toolkit.md are those of the blog example's files.
// With KEEPSAKE_UPDATE=1, this rewrites them.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { STEPS } from '../../examples/blog/server/serve.mjs';

const sources = new URL('../../examples/blog/src/', import.meta.url);
const guide = new URL('../../docs/from-redux-toolkit.md', import.meta.url);
const { structuredPatch } = createRequire(sources)('diff');

/** A block's contents. Its first line names the file. */
const DIFF_BLOCK = /(?<=^```diff\n)@@ (\S+) @@\n[^]*?(?=^```)/gm;

const read = (file) => readFileSync(new URL(file, sources), 'utf8');

/** How `file` differs from the file of its name in the latest earlier step that has one. */
function diffOf(file) {
  const [step, name] = file.split('/');
  const earlier = STEPS.slice(0, STEPS.indexOf(step))
    .map((folder) => `${folder}/${name}`)
    .findLast((path) => existsSync(new URL(path, sources)));
  const before = earlier ? read(earlier) : '';
  const { hunks } = structuredPatch('', '', before, read(file), '', '', { context: 2 });
  const texts = hunks.map(({ lines }) => lines.map((line) => `${line.trimEnd()}\n`).join(''));
  return `@@ ${file} @@\n${texts.join('@@\n')}`;
}

if (process.env.KEEPSAKE_UPDATE) {
  const text = readFileSync(guide, 'utf8');
  writeFileSync(
    guide,
    text.replace(DIFF_BLOCK, (_, file) => diffOf(file)),
  );
}

test('the guide shows every line that the move changes', () => {
  const changed = STEPS.slice(1).flatMap((step) =>
    readdirSync(new URL(step, sources)).map((name) => `${step}/${name}`),
  );
  const shown = readFileSync(guide, 'utf8').match(DIFF_BLOCK);
  assert.deepEqual(shown.sort(), changed.map(diffOf).sort());
});
