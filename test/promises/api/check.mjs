// Compiles every use of a recorded API against a project's packages, by import and by require.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../../release/compile.mjs';
import { folderIn } from '../project.mjs';
import { readDeclarations } from './declarations.mjs';
import { usesOf } from './uses.mjs';

const PLACE = /^.*?([\w-]+)\.uses\.[mc]ts\((\d+),\d+\): error/;

export function checkApi(recording, project) {
  const uses = new Map(readDeclarations(recording).map((api) => [api.name, usesOf(api)]));
  const folder = folderIn(project);
  const files = [...uses].flatMap(([name, lines]) =>
    ['mts', 'cts'].map((extension) => {
      const file = join(folder, `${name}.uses.${extension}`);
      writeFileSync(file, lines.map(({ code }) => code).join('\n'));
      return file;
    }),
  );

  const nameTheUse = (_, name, line) => `@keepsake/${name}: ${uses.get(name)[line - 1].label}\n `;
  const complaints = compile(files, { module: 'node16', lib: ['es2023'] })
    .split(/\n(?=\S)/)
    .map((text) => text.trimEnd().replace(PLACE, nameTheUse))
    .filter(Boolean);
  assert.ok(
    complaints.length === 0,
    `Removed or narrowed:\n${[...new Set(complaints)].join('\n')}`,
  );
}
