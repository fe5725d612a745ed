import * as keepsake from '@keepsake/collections';
import { type Kind } from '../contract/kinds';

/** A collection of `values`; a map keys them by index. `library` may be another installed copy. */
export function make({ name, shape }: Kind, values: unknown[], library = keepsake) {
  return library[name].from(shape === 'map' ? values.map((value, i) => [i, value]) : values);
}
