import { tagOf } from '@keepsake/core/internal';

/** `'Map'` or `'Set'` for a native one of any realm. An instance of a subclass is a leaf. */
export function nativeKindOf(value: object): string | undefined {
  const tag = tagOf(value);
  return (tag === 'Map' || tag === 'Set') && value.constructor?.name === tag ? tag : undefined;
}
