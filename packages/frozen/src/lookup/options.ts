import { type ComparerOptions, type EqualityComparer } from '@keepsake/core';
import {
  MapReader,
  readComparer,
  readOption,
  SetReader,
  traitsOf,
  type Traits,
} from '@keepsake/core/internal';

/**
 * The comparer that `options` name, or else that of `source`. Any hashed collection or builder of
 * the same shape passes one on, since freezing it should not change which keys it finds.
 */
export function comparerFor<K>(
  traits: Traits,
  options: ComparerOptions<K> | number | undefined,
  source: unknown,
): EqualityComparer<K> {
  const comparer = readOption(traits.kind, 'from', options, 'comparer');
  const inherits = comparer === undefined && shapeOf(source) === traits.shape;
  return readComparer(traits, 'from', {
    comparer: inherits ? (source as ComparerOptions<K>).comparer : comparer,
  });
}

function shapeOf(source: unknown): Traits['shape'] | undefined {
  // Builders have no traits.
  if (source instanceof MapReader) return 'map';
  return source instanceof SetReader ? 'set' : traitsOf(source)?.shape;
}
