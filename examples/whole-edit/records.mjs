import { readFileSync } from 'node:fs';

/** A problem with the user's file, to be shown as one line. */
export class InputError extends Error {
  constructor(path, problem) {
    super(`${path}: ${problem}`.replace(/\s+/g, ' '));
  }
}

const READ_PROBLEMS = { ENOENT: 'no such file', EISDIR: 'is a folder, not a file' };

const isRecord = (item) => typeof item === 'object' && item !== null && !Array.isArray(item);

/** Reads objects from a JSON array, an object that wraps one, or JSON Lines. */
export function readRecords(path) {
  const records = unwrap(path, parse(path, decode(path, read(path))));
  if (records.length === 0) throw new InputError(path, 'the array has no records to edit');
  const odd = records.findIndex((item) => !isRecord(item));
  if (odd >= 0) throw new InputError(path, `the item at index ${odd} is not an object`);
  return records;
}

/** An object with no array of objects in it is one record, as a file of one JSON line is. */
function unwrap(path, value) {
  if (Array.isArray(value)) return value;
  if (!isRecord(value)) throw new InputError(path, 'expected a JSON array of objects');
  const arrays = Object.keys(value).filter((name) => Array.isArray(value[name]));
  const tables = arrays.filter((name) => value[name].some(isRecord));
  if (tables.length > 1) {
    throw new InputError(path, `several arrays hold objects (${tables.join(', ')}); keep one`);
  }
  if (tables.length === 1) return value[tables[0]];
  return arrays.length === Object.keys(value).length ? [] : [value];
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
  if (text.trim() === '') throw new InputError(path, 'the file is empty');
  const whole = attempt(text);
  if (!whole.error) return whole.value;

  const lines = text.split(/\r\n?|\n/).map((line, i) => ({ line: line.trim(), number: i + 1 }));
  const filled = lines.filter(({ line }) => line !== '');
  if (filled.length === 1 || attempt(filled[0].line).error) throw invalid(path, text, whole.error);
  return filled.map(({ line, number }) => {
    const { value, error } = attempt(line);
    if (error) throw invalid(`${path}, line ${number}`, line, error);
    return value;
  });
}

function attempt(text) {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { error };
  }
}

function invalid(place, text, { message }) {
  const position = Number(/at position (\d+)/.exec(message)?.[1]);
  const isCutOff = message.includes('end of JSON') || position >= text.trimEnd().length;
  return new InputError(place, isCutOff ? 'the JSON is cut off' : `not valid JSON (${message})`);
}
