import { enter, leave } from '@keepsake/core/internal';

/** How to convert one container: the values to convert first, and what to make of the results. */
export type Conversion = [children: unknown[], assemble: (children: unknown[]) => unknown];

/**
 * Converts `root` from the leaves up. `conversionOf` gives nothing for a value that stays as it is. A
 * container that is reached twice is converted once.
 */
export function convert(
  method: string,
  root: unknown,
  conversionOf: (value: unknown) => Conversion | undefined,
): unknown {
  const converted = new Map<unknown, unknown>();
  function visit(value: unknown): unknown {
    if (typeof value !== 'object') return value;
    if (converted.has(value)) return converted.get(value);
    const conversion = conversionOf(value);
    if (!conversion) return value;
    const [children, assemble] = conversion;
    enter(method);
    try {
      for (let i = 0; i < children.length; i++) children[i] = visit(children[i]);
    } finally {
      leave();
    }
    const result = assemble(children);
    converted.set(value, result);
    return result;
  }
  return visit(root);
}
