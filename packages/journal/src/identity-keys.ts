// A map can find a plain object only if it is the very one that it holds. A snapshot keeps such
// identities, but a record can only hold copies of what was stored before it. So a save that touches
// such a key, or a place that holds one, has to be a snapshot.
import { type Watcher } from '@keepsake/codec/internal';
import { builtInName, isObject, traitsOf } from '@keepsake/core/internal';

export class IdentityKeys implements Watcher {
  /** Whether this watcher has met one. */
  isTouched = false;

  /** `known` has no set until there is a key, which spares most journals a look-up for each object. */
  constructor(private readonly known: { keys?: WeakSet<object> } = {}) {}

  /** A watcher that has met nothing yet, and shares what is known with this one. */
  fork(): IdentityKeys {
    return new IdentityKeys(this.known);
  }

  get areKnown(): boolean {
    return this.known.keys !== undefined;
  }

  has(value: object): boolean {
    const { keys } = this.known;
    return keys !== undefined && keys.has(value);
  }

  object(value: object): void {
    this.isTouched ||= this.has(value);
  }

  key(key: object, comparer: object | undefined): void {
    const name = comparer && builtInName(comparer);
    if (name === 'default' || name === 'id' || name === 'ignoreCase') this.addParts(key, new Set());
    else if (!comparer || name === 'identity') this.add(key);
  }

  private addParts(value: object, seen: Set<object>): void {
    if (typeof (value as { hashCode?: unknown }).hashCode !== 'function') return this.add(value);
    const traits = traitsOf(value);
    if (!traits || seen.has(value)) return;
    seen.add(value);
    const parts = traits.shape === 'record' ? Object.values(value) : [...(value as unknown[])];
    for (const part of traits.shape === 'map' ? parts.flat() : parts)
      if (isObject(part)) this.addParts(part, seen);
  }

  private add(key: object): void {
    (this.known.keys ??= new WeakSet()).add(key);
    this.isTouched = true;
  }
}
