import { isIndex, isObject, MAX_SIZE, wrongType } from '@keepsake/core/internal';
import { checkPath, showPath, type Keys } from '../paths/errors';

/**
 * One change. The last key of `path` is a property name, a map's key, a set's member or an index.
 * `index` is the position of a key where insertion order counts, and is left out for the last place.
 */
export type PatchOperation =
  | {
      readonly op: 'replace';
      readonly path: readonly unknown[];
      readonly before: unknown;
      readonly after: unknown;
    }
  | {
      readonly op: 'add';
      readonly path: readonly unknown[];
      readonly after: unknown;
      readonly index?: number;
    }
  | {
      readonly op: 'remove';
      readonly path: readonly unknown[];
      readonly before: unknown;
      readonly index?: number;
    }
  | {
      readonly op: 'splice';
      readonly path: readonly unknown[];
      readonly before: readonly unknown[];
      readonly after: readonly unknown[];
    };

/** Operations that apply in order. */
export type Patch = readonly PatchOperation[];

const VALUES_OF = new Map<unknown, readonly string[]>([
  ['replace', ['before', 'after']],
  ['add', ['after']],
  ['remove', ['before']],
  ['splice', ['before', 'after']],
]);

export function showOperation(position: number, { op, path }: { op: string; path: Keys }): string {
  return `operation ${position} (${op} at path ${showPath(path)})`;
}

export function checkPatch(method: string, patch: Patch): void {
  if (!Array.isArray(patch)) throw wrongType('', method, 'patch', 'an array of operations', patch);
  for (let position = 0; position < patch.length; position++) {
    checkOperation(method, position, patch[position]);
  }
}

function checkOperation(method: string, position: number, operation: unknown): void {
  if (!isObject(operation))
    throw wrongType('', method, `operation ${position}`, 'an object', operation);
  const fields = operation as Record<string, unknown>;
  const { op, path, index } = fields as { op: string; path: Keys; index?: number };
  const fault = (name: string, expected: string): TypeError => {
    const shown = showOperation(position, { op: typeof op === 'string' ? op : '?', path });
    return wrongType('', method, `${shown}: ${name}`, expected, fields[name]);
  };
  checkPath(method, path, `the path of operation ${position}`);
  const names = VALUES_OF.get(op);
  if (!names) throw fault('op', "'replace', 'add', 'remove' or 'splice'");
  if (op !== 'replace' && path.length === 0) throw fault('path', 'at least one key long');
  for (const name of names) {
    if (!(name in fields)) throw fault(name, 'present');
    if (op === 'splice' && !Array.isArray(fields[name])) throw fault(name, 'an array');
  }
  if (index !== undefined && !isIndex(index, MAX_SIZE)) throw fault('index', 'a position');
}

/** The patch that undoes `patch`. */
export function invertPatch(patch: Patch): PatchOperation[] {
  checkPatch('invertPatch', patch);
  return patch.map(invert).reverse();
}

function invert(operation: PatchOperation): PatchOperation {
  const { path } = operation;
  switch (operation.op) {
    case 'add':
      return placed({ op: 'remove', path, before: operation.after }, operation.index);
    case 'remove':
      return placed({ op: 'add', path, after: operation.before }, operation.index);
    default:
      return {
        op: operation.op,
        path,
        before: operation.after,
        after: operation.before,
      } as PatchOperation;
  }
}

export function placed(
  operation: PatchOperation & { op: 'add' | 'remove' },
  index: number | undefined,
): PatchOperation {
  return index === undefined ? operation : { ...operation, index };
}
