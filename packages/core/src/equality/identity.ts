// Objects without value semantics are numbered as they are first hashed. All installed copies share
// the numbering, so that equal collections of such objects hash alike in each.

interface Registry {
  readonly numbers: WeakMap<WeakKey, number>;
  last: number;
}

let registry: Registry | undefined;

function openRegistry(): Registry {
  const key = Symbol.for('keepsake.identities');
  const fresh: Registry = { numbers: new WeakMap(), last: 0 };
  // Fails quietly if another copy was first, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh });
  return Reflect.get(globalThis, key) ?? fresh;
}

/** @throws TypeError for a symbol that the engine cannot hold weakly. */
export function identityOf(key: WeakKey): number {
  registry ??= openRegistry();
  let number = registry.numbers.get(key);
  if (number === undefined) registry.numbers.set(key, (number = ++registry.last | 0));
  return number;
}
