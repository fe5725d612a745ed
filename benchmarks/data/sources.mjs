// The data that comes from files. In Chromium, harness/chromium/bundle.mjs puts it inline.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const readWords = () => createRequire(import.meta.url)('an-array-of-english-words');

const folder = process.env.KEEPSAKE_TRACES;

/** Why there is no trace to replay, if there is none. */
export const traceUnavailable = folder ? undefined : 'KEEPSAKE_TRACES is unset';

/** Keystrokes recorded by Joseph Gentle: github.com/josephg/editing-traces, CC BY 4.0. */
export const readRecording = () =>
  JSON.parse(gunzipSync(readFileSync(join(folder, 'sveltecomponent.json.gz'))));
