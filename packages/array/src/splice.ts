/** Far below any engine's limit on the arguments of a call. */
const MAX_SPREAD = 1024;

/** `own`, changed in place where it can be, with `items` in the place of `start..end-1`. */
export function spliced<T>(own: T[], start: number, end: number, items: readonly T[]): T[] {
  if (items.length > MAX_SPREAD)
    return own.slice(0, start).concat(Array.from(items), own.slice(end));
  own.splice(start, end - start, ...items);
  return own;
}
