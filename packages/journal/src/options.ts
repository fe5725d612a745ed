import { checkFunction, describe, isObject, message, wrongType } from '@keepsake/core/internal';
import type { JournalOptions } from './api';

const OPTION_NAMES = [
  'storage',
  'key',
  'version',
  'migrate',
  'recover',
  'maxItemLength',
  'comparers',
  'types',
  'maxWork',
];

/** Android's AsyncStorage cannot read an item of over 2 MB, and a character takes up to three bytes. */
export const DEFAULT_MAX_ITEM_LENGTH = 250_000;

/** The tip and the list of generations are never split into parts. */
const MIN_ITEM_LENGTH = 200;

export function checkOptions(method: string, options: JournalOptions<unknown>): void {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw wrongType('', method, name, expected, value);
  };
  if (!isObject(options) || Object.keys(options).some((name) => !OPTION_NAMES.includes(name)))
    refuse('options', `{ ${OPTION_NAMES.join(', ')} }`, options);
  const { storage, key, version = 0, migrate, recover = false, maxItemLength = Infinity } = options;
  for (const name of ['getItem', 'setItem', 'removeItem'] as const)
    checkFunction('', method, storage?.[name], `storage.${name}`);
  if (typeof key !== 'string') refuse('key', 'a string', key);
  if (!Number.isSafeInteger(version)) refuse('version', 'an integer', version);
  if (migrate !== undefined) checkFunction('', method, migrate, 'migrate');
  if (typeof recover !== 'boolean') refuse('recover', 'a boolean', recover);
  if (typeof maxItemLength !== 'number') refuse('maxItemLength', 'a number', maxItemLength);
  if (!(maxItemLength >= MIN_ITEM_LENGTH) || Math.floor(maxItemLength) !== maxItemLength) {
    const problem = `maxItemLength ${describe(maxItemLength)} is not an integer of ${MIN_ITEM_LENGTH} or more`;
    throw new RangeError(message('', method, problem));
  }
}
