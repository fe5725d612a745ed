// What `console.log` shows on Node. The host formats the contents, so all its options count.
import { tagOf } from '../arguments/natives';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The arguments of an {@link INSPECT} method. `depth` is `null` where there is no limit. */
export type Inspection = [
  depth: number,
  options: { readonly maxArrayLength?: number },
  inspect: (value: unknown, options: object) => string,
];

/** The values being shown, outermost first. Node cannot see a cycle that passes through one of them. */
const ancestors: object[] = [];

/** `partsOf` gives a title, a native stand-in for `value`, and any text to follow it. */
export function inspected(
  value: object,
  [depth, options, inspect]: Inspection,
  partsOf: () => [title: string, contents: object, rest?: string],
): string {
  if (depth < 0 || ancestors.includes(value)) return `[${depth < 0 ? tagOf(value) : 'Circular'}]`;
  ancestors.push(value);
  try {
    const [title, contents, rest = ''] = partsOf();
    return `${title} ${inspect(contents, { ...options, depth }).replace(/^Map\S+ /, '')}${rest}`;
  } catch {
    return `${value}`; // An item's own inspector threw, or the host passes no `inspect`.
  } finally {
    ancestors.pop();
  }
}
