// Version 2 writes the field names of small plain objects once, and a number for them from then on.
import { type Json } from '../format/tags';

interface Shape {
  readonly names: readonly string[];
  readonly number: number;
}

export class Shapes {
  /** By the count of its fields, the shape met last. The rows of a table then need no look-up. */
  private readonly recent: Shape[] = [];
  private readonly known = new Map<string, Shape>();

  /** What starts an object with these fields: the shape's number, or the first time the names. */
  tagFor(names: string[]): Json {
    const recent = this.recent[names.length];
    if (recent !== undefined && areIdentical(recent.names, names)) return recent.number;
    const label = JSON.stringify(names);
    const known = this.known.get(label);
    const shape = known ?? { names, number: this.known.size + 1 };
    this.known.set(label, (this.recent[names.length] = shape));
    return known ? shape.number : names;
  }
}

/** Whether two arrays have the very same items. */
export function areIdentical(items: readonly unknown[], others: readonly unknown[]): boolean {
  if (items.length !== others.length) return false;
  for (let i = 0; i < items.length; i++) if (!Object.is(items[i], others[i])) return false;
  return true;
}

/**
 * Lets `node` stand for a whole entry, if it is an object of a known shape and one of its fields
 * holds `key`, as a table's row holds its id. Says whether it could.
 */
export function absorbKey(node: Json, key: unknown): boolean {
  if (!Array.isArray(node) || typeof node[0] !== 'number' || node[0] <= 0) return false;
  if (typeof key !== 'string' && typeof key !== 'number') return false;
  const at = node.indexOf(key, 1);
  if (at < 0) return false;
  node[0] = -node[0];
  if (at > 1) node.push(at - 1);
  return true;
}
