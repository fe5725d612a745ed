// Notices a recorded file that was changed, added or removed.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const LIST = 'SHA256SUMS';

function checksumsOf(recording) {
  const digestOf = (file) =>
    createHash('sha256')
      .update(readFileSync(join(recording, file)))
      .digest('hex');
  return readdirSync(recording, { recursive: true })
    .filter((file) => file !== LIST && statSync(join(recording, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort()
    .map((file) => `${digestOf(file)}  ${file}`);
}

export function recordChecksums(recording) {
  writeFileSync(join(recording, LIST), checksumsOf(recording).join('\n') + '\n');
}

export function checkChecksums(recording) {
  const recorded = readFileSync(join(recording, LIST), 'utf8').trimEnd().split('\n');
  const found = checksumsOf(recording);
  const altered = [...recorded, ...found]
    .filter((line) => !recorded.includes(line) || !found.includes(line))
    .map((line) => line.split('  ')[1]);
  assert.ok(
    altered.length === 0,
    `Recorded files never change. Restore: ${[...new Set(altered)].join(', ')}`,
  );
}
