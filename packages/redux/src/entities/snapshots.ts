// Immer does not look inside a map of Keepsake's, so it would leave its revoked drafts there.
import { isObject, isPlainObject } from '@keepsake/core/internal';
import { isDraft } from '@keepsake/state';
import { define } from '@keepsake/state/internal';
import { plainValueOf } from '../drafted/immer-draft';
import { IMMER_STATE } from '../drafted/immer-state';
import { undrafted, type Row } from './table';

/** An ordinary row has fewer objects than this, and is searched with no record of what was seen. */
const UNRECORDED_VISITS = 200;

/** Replaces the drafts in values with what they hold now. */
export class Snapshots {
  private visits = 0;
  private seen: Map<object, unknown> | undefined = undefined;

  /** A draft of Keepsake's may stay in a value that goes into another one. */
  constructor(private readonly keepsOwnDrafts: boolean) {}

  /** `value` itself if it holds no draft, or else a copy. */
  of<T>(value: T): T {
    if (!isObject(value)) return value;
    this.visits = 0;
    this.seen = undefined;
    return this.visit(value) as T;
  }

  private visit(value: object): unknown {
    if (isDraft(value)) return this.keepsOwnDrafts ? value : undrafted(value);
    if ((value as Record<symbol, unknown>)[IMMER_STATE]) return plainValueOf(value);
    if (++this.visits < UNRECORDED_VISITS) return this.open(value);
    const seen = (this.seen ??= new Map());
    if (!seen.has(value)) seen.set(value, value).set(value, this.open(value));
    return seen.get(value);
  }

  private open(value: object): unknown {
    if (Array.isArray(value)) return this.openArray(value);
    if (isPlainObject(value)) return this.openFields(value);
    if (!(value instanceof Map || value instanceof Set)) return value;
    const items = [...value];
    const plain = this.openArray(items);
    if (plain === items) return value;
    return value instanceof Map ? new Map(plain as [unknown, unknown][]) : new Set(plain);
  }

  private openArray(items: unknown[]): unknown[] {
    let result = items;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (!isObject(item)) continue;
      const plain = this.visit(item);
      if (plain === item) continue;
      if (result === items) result = items.slice();
      result[i] = plain;
    }
    return result;
  }

  private openFields(fields: Row): Row {
    let result = fields;
    for (const name in fields) {
      const child = fields[name];
      if (!isObject(child)) continue;
      const plain = this.visit(child);
      if (plain === child) continue;
      if (result === fields) result = { ...fields };
      define(result, name, plain);
    }
    return result;
  }
}
