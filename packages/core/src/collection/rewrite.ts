import { overlappingWrite, type Sealable } from './edit';

export interface Reloadable<Sealed> extends Sealable<Sealed> {
  /** Replaces the builder's contents, so that `seal` returns `sealed` until the next write. */
  load(sealed: Sealed): void;
}

/** Gives a builder a bulk write that happens whole or not at all, by way of a persistent one. */
export function rewrite<Sealed>(
  builder: Reloadable<Sealed>,
  method: string,
  change: (sealed: Sealed) => Sealed,
): void {
  const before = builder.seal();
  const after = change(before);
  if (builder.seal() !== before) throw overlappingWrite(builder, method);
  builder.load(after);
}
