// Makes a recording from a built checkout.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkApi } from './api/check.mjs';
import { recordDeclarations } from './api/declarations.mjs';
import { recordChecksums } from './checksums.mjs';
import { recordOutput } from './programs.mjs';
import { projectOn, root, scratchFolder } from './project.mjs';
import { recordStored } from './stored.mjs';
import { transpile } from './transpile.mjs';

export const releases = join(root, 'test/promises/releases');

/** A temporary folder with the recording, which `checkout` itself has passed. */
export async function recordingOf(checkout) {
  const recording = scratchFolder();
  const project = projectOn(checkout);
  cpSync(join(root, 'test/promises/sources'), recording, { recursive: true });
  const samples = readFileSync(join(checkout, 'packages/codec/test/samples/version-1.ts'), 'utf8');
  writeFileSync(join(recording, 'stored/support/samples.mjs'), transpile(samples, 'esnext'));
  cpSync(
    join(releases, '22bc850/data/journals.json'),
    join(recording, 'stored/support/format-1.json'),
  );

  recordDeclarations(recording, project);
  checkApi(recording, project);
  recordOutput(recording, project);
  await recordStored(recording, project);
  recordChecksums(recording);
  return recording;
}
