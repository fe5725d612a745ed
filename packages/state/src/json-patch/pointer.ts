// JSON Pointer, RFC 6901.

export function pointerTo(path: readonly unknown[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** The keys that `pointer` names, or `undefined` if it is no pointer. */
export function keysOf(pointer: unknown): string[] | undefined {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) return undefined;
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The index that `key` spells, or `NaN`. */
export function indexFor(key: string): number {
  return /^(0|[1-9]\d*)$/.test(key) ? Number(key) : NaN;
}
