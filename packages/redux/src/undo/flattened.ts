// `JSON.stringify` and `structuredClone` turn a timeline into a plain object. Given to `undoable`, that
// would pass for the reducer's own state, and become the present.
import { isPlainObject, message } from '@keepsake/core/internal';

/** The fields that `toJSON` gives, and those that a clone or a spread copy has. */
const SHAPES = [
  ['index', 'states'],
  ['index', 'steps', 'limit', 'present'],
];

/**
 * @param ownState Gives a state of the reducer's own, which may have those same fields.
 * @throws TypeError if `state` is what is left of a timeline.
 */
export function refuseFlattened(method: string, state: unknown, ownState: () => unknown): void {
  const hasAll = (value: unknown, names: string[]): boolean =>
    isPlainObject(value) && names.every((name) => Object.hasOwn(value, name));
  const shape = SHAPES.find((names) => hasAll(state, names));
  if (!shape || typeof (state as { index: unknown }).index !== 'number') return;
  if (hasAll(ownState(), shape)) return;
  const problem =
    `the state { ${shape.join(', ')} } is a timeline that JSON or structuredClone has flattened. ` +
    'Send it with encode(state) and preload decode(data), from @keepsake/codec; ' +
    'with redux-persist, add persistTransform()';
  throw new TypeError(message('', method, problem));
}
