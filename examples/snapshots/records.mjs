import { readFileSync } from 'node:fs';

/** A problem with the user's file, to be shown as one line. */
export class InputError extends Error {
  constructor(path, problem) {
    super(`${path}: ${problem}`.replace(/\s+/g, ' '));
  }
}

const READ_PROBLEMS = { ENOENT: 'no such file', EISDIR: 'is a folder, not a file' };

/** Reads a JSON array of objects. */
export function readRecords(path) {
  const records = parse(path, decode(path, read(path)));
  if (!Array.isArray(records)) throw new InputError(path, 'expected a JSON array of objects');
  if (records.length === 0) throw new InputError(path, 'the array has no records to edit');
  const odd = records.findIndex((item) => typeof item !== 'object' || !item || Array.isArray(item));
  if (odd >= 0) throw new InputError(path, `the item at index ${odd} is not an object`);
  return records;
}

function read(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(path, READ_PROBLEMS[error.code] ?? error.message);
  }
}

/** UTF-8, or UTF-16 if a byte-order mark says so. The decoder drops the mark. */
function decode(path, bytes) {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw new InputError(path, `not ${encoding.toUpperCase()} text; save it as UTF-8`);
}

function parse(path, text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(path, `not valid JSON (${error.message})`);
  }
}
