// Holds the built packages to every recorded release. See docs/compatibility.md.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { checkApi } from './api/check.mjs';
import { checkChecksums } from './checksums.mjs';
import {
  checkMoveFromFormat1,
  checkRecoversOldDamage,
  checkRefusesFormat2,
  hasFormat1Release,
  libraryIn,
} from './journal-formats.mjs';
import { checkCompiles, checkOutput, installPrograms } from './programs.mjs';
import { projectOn, root } from './project.mjs';
import { releases } from './recording.mjs';
import { checkStored, storedKinds } from './stored.mjs';

const project = projectOn(process.env.KEEPSAKE_BUILD ?? root);
const recorded = readdirSync(releases).filter((name) => !name.startsWith('.'));
assert.ok(recorded.length > 0, 'No release is recorded.');

for (const release of recorded) {
  describe(`release ${release}`, () => {
    const recording = join(releases, release);
    const programs = installPrograms(recording, project);

    test('its recording is unaltered', () => checkChecksums(recording));
    test('its API is all there', () => checkApi(recording, project));
    test('its programs compile under strict', () => checkCompiles(programs));
    for (const program of programs) {
      test(`its ${program.name} program prints the same by ${program.style}`, () =>
        checkOutput(recording, program));
    }
    for (const kind of storedKinds(recording)) {
      test(`its stored ${kind} open whole`, () => checkStored(recording, project, kind));
    }
  });
}

const skip = !hasFormat1Release() && 'this clone lacks the commit: run git fetch --unshallow';

describe('the last release that wrote format 1 of the journal', { skip }, () => {
  test('refuses format 2, and writes nothing', async () =>
    checkRefusesFormat2(await libraryIn(project)));
  test('opens or refuses a journal whose move was stopped at any write', async () =>
    checkMoveFromFormat1(await libraryIn(project)));
  test('stored a change that will not replay, and recover stops before it', async () =>
    checkRecoversOldDamage(await libraryIn(project)));
});
