import { checkComparer, wrongType, type Receiver } from './checks';
import { defaultComparer, type EqualityComparer } from '../equality/comparer';
import { isObject } from './natives';
import { isKind, type Traits } from '../collection/protocol';

/** Options of the hashed collections. */
export interface ComparerOptions<K> {
  /** Decides which keys are the same. By default, `defaultComparer`. */
  readonly comparer?: EqualityComparer<K> | undefined;
}

/**
 * Reads the one option that a factory takes. A number in the place of options is the index that
 * `rows.map(ImmutableSet.from)` passes, and is ignored. An object with other keys only, such as a
 * bare comparer, is refused: ignoring it would silently change which keys are the same.
 */
export function readOption<Options extends object, Key extends keyof Options & string>(
  receiver: Receiver,
  method: string,
  options: Options | number | undefined,
  key: Key,
): Options[Key] | undefined {
  if (options === undefined || typeof options === 'number') return undefined;
  if (isObject(options) && (key in options || Object.keys(options).length === 0)) {
    return options[key];
  }
  throw wrongType(receiver, method, 'options', `{ ${key} }`, options);
}

/** The comparer that `options` name, or else the one inherited from a source of the same kind. */
export function readComparer<K>(
  traits: Traits,
  method: string,
  options: ComparerOptions<K> | number | undefined,
  source?: unknown,
): EqualityComparer<K> {
  const comparer = readOption(traits.kind, method, options, 'comparer');
  if (comparer === undefined) {
    return isKind(source, traits) ? (source as ComparerOptions<K>).comparer! : defaultComparer;
  }
  checkComparer(traits.kind, method, comparer);
  return comparer;
}
