import { structuralComparer } from '@keepsake/core';
import { describe, isObject, message, wrongType } from '@keepsake/core/internal';
import { Allowance, checkDepth } from './allowance';
import { Document } from './document';
import { toJson } from './json';
import { keysOf } from './pointer';

/** An operation as it arrives. {@link applyJsonPatch} checks it. */
export interface JsonPatchInput {
  readonly op: string;
  readonly path: string;
  readonly from?: string | undefined;
  readonly value?: unknown;
}

/** The characters of a pointer that an error shows. */
const POINTER_ROOM = 1000;

const OPS = ['add', 'remove', 'replace', 'move', 'copy', 'test'];

/**
 * `state` with a JSON Patch (RFC 6902) applied, through objects, records, sequences and maps with
 * string keys. Those keep their kinds, and new values are stored as they are given. The patch may
 * come from a stranger: it applies whole or not at all, and its work and its nesting are bounded.
 *
 * @throws TypeError for a malformed operation, RangeError for a bad index or past a limit, and Error
 * for a missing member or a failed `test`. Each names the operation and its pointer.
 * @example
 * applyJsonPatch({ tags: ImmutableList.of('a') }, [{ op: 'add', path: '/tags/-', value: 'b' }])
 * // { tags: ImmutableList ['a', 'b'] }
 */
export function applyJsonPatch<State>(state: State, operations: readonly JsonPatchInput[]): State {
  if (!Array.isArray(operations))
    throw wrongType('', 'applyJsonPatch', 'operations', 'an array', operations);
  const allowance = new Allowance(state);
  const document = new Document(state, allowance);
  let position = 0;
  try {
    for (; position < operations.length; position++)
      apply(operations[position], document, allowance);
    return document.read([]) as State;
  } catch (cause) {
    position = Math.min(position, operations.length - 1);
    throw failure(position, operations[position], cause);
  }
}

function apply(operation: JsonPatchInput, document: Document, allowance: Allowance): void {
  if (!isObject(operation)) throw new TypeError(`it must be an object, got ${describe(operation)}`);
  const { op, value } = operation;
  if (!OPS.includes(op)) throw new TypeError(`op must be one of ${OPS.join(', ')}`);
  const path = readPointer(operation, 'path');
  if (op === 'remove') return document.remove(path);
  if (op === 'move' || op === 'copy')
    return transfer(op, readPointer(operation, 'from'), path, document, allowance);

  if (value === undefined) throw new TypeError('it has no value');
  allowance.admit(value, path.length);
  if (op === 'add') return document.add(path, value);
  if (op === 'replace') return document.replace(path, value);
  const found = document.read(path);
  const [actual, expected] = [found, value].map((side) => toJson(side, path, Error));
  if (!structuralComparer.equals(actual, expected))
    throw new Error(`expected ${describe(value)}, found ${describe(found)}`);
}

function transfer(
  op: 'move' | 'copy',
  from: string[],
  path: string[],
  document: Document,
  allowance: Allowance,
): void {
  const value = document.read(from);
  if (op === 'copy') {
    allowance.copy(value, path.length);
  } else {
    if (from.every((key, i) => key === path[i])) {
      if (from.length === path.length) return;
      throw new Error('a value cannot be moved into itself');
    }
    if (path.length > from.length) allowance.lower(value, path.length);
    document.remove(from);
  }
  document.add(path, value);
}

function readPointer(operation: JsonPatchInput, name: 'path' | 'from'): string[] {
  const keys = keysOf(operation[name]);
  if (!keys)
    throw new TypeError(`${name} must be a JSON Pointer, got ${describe(operation[name])}`);
  checkDepth(keys.length);
  return keys;
}

/** An error of the same class as `cause`, which names the operation. */
function failure(position: number, operation: unknown, cause: unknown): Error {
  const { op, path, from } = Object(operation) as Partial<JsonPatchInput>;
  const source = from === undefined ? '' : ` from ${describe(from, POINTER_ROOM)}`;
  const subject = isObject(operation)
    ? ` (${describe(op)} at ${describe(path, POINTER_ROOM)}${source})`
    : '';
  const { name, message: problem = describe(cause) } = Object(cause) as Partial<Error>;
  const Class = name === 'TypeError' ? TypeError : name === 'RangeError' ? RangeError : Error;
  return new Class(message('', 'applyJsonPatch', `operation ${position}${subject}: ${problem}`), {
    cause,
  });
}
