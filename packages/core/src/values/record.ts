import { OPTIONAL_FIELD_ADVICE, checkComparer, message, wrongType } from '../arguments/checks';
import { defaultComparer, hashWith, type EqualityComparer } from '../equality/comparer';
import { describe, DISPLAY_ROOM } from '../arguments/describe';
import { hash } from '../equality/hash';
import { accumulate, combine, mix } from '../equality/mix';
import { isPlainObject } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { isKind, REBUILD, TRAITS, type Traits } from '../collection/protocol';
import { defaultHashes } from '../collection/contents';
import { INSPECT, inspected, type Inspection } from './inspect';
import { HAS_PRIVATE_FIELDS } from './private-fields';

/** This list is final, so that no later release can take a field's name. New operations are functions. */
const RESERVED = ['with', 'equals', 'hashCode', 'toJSON', 'toString', 'constructor', '__proto__'];

/** What a record has beside its fields. */
export interface RecordMethods<Fields> {
  readonly [Symbol.toStringTag]: 'Record';
  /** The same, for changes whose fields are optional, such as a `Partial<Fields>`. */
  with<Changes extends Partial<Fields>>(
    changes: Changes & {
      [Name in keyof Changes]: Name extends keyof Fields ? Fields[Name] : never;
    },
  ): ImmutableRecord<Fields>;
  /**
   * Changes exactly the named fields, to `null` or `undefined` too. Returns the receiver if they
   * have those values already.
   *
   * @throws TypeError for a field that the record does not have.
   */
  with<Name extends keyof Fields>(changes: Pick<Fields, Name>): ImmutableRecord<Fields>;
  /** Whether `other` is a record with the same fields, in any order, equal under `comparer`. */
  equals(other: unknown, comparer?: EqualityComparer<Fields[keyof Fields]>): boolean;
  hashCode(comparer?: EqualityComparer<Fields[keyof Fields]>): number;
  /** A new plain object of the fields. */
  toJSON(): Fields;
}

/** Named read-only fields that are compared by contents. */
export type ImmutableRecord<Fields> = Readonly<Fields> & RecordMethods<Fields>;

type FieldTable = Readonly<Record<string, unknown>>;

const traits: Traits = { kind: 'Record', shape: 'record', ordered: false, writes: 'fixed' };

/** The fields are the instance's own properties, so reading one is an ordinary property load. */
class RecordValue {
  #hash: number | undefined;

  constructor(fields: object, changes?: object) {
    Object.freeze(Object.assign(this, fields, changes));
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return traits.kind;
  }

  [REBUILD](entries: Iterable<readonly [string, unknown]>): unknown {
    return record(Object.fromEntries(entries));
  }

  with(changes: FieldTable): RecordValue {
    let changed = false;
    for (const name of namesOf(this, 'with', 'changes', changes)) {
      if (!Object.hasOwn(this, name)) {
        const problem = `unknown field ${describe(name)}; expected one of ${describe(Object.keys(this))}. ${OPTIONAL_FIELD_ADVICE}`;
        throw new TypeError(message(this, 'with', problem));
      }
      changed ||= !Object.is(changes[name], tableOf(this)[name]);
    }
    return changed ? new RecordValue(this, changes) : this;
  }

  equals(other: unknown, comparer: EqualityComparer<unknown> = defaultComparer): boolean {
    if (comparer !== defaultComparer) checkComparer(this, 'equals', comparer);
    return isKind(other, traits) && fieldsEqual(tableOf(this), other as FieldTable, comparer);
  }

  hashCode(comparer: EqualityComparer<unknown> = defaultComparer): number {
    // Immutable.js calls `value.hashCode(value)`.
    if ((comparer as unknown) === this) return this.hashCode();
    if (comparer !== defaultComparer) {
      checkComparer(this, 'hashCode', comparer);
      return hashFields(tableOf(this), comparer);
    }
    if (HAS_PRIVATE_FIELDS && #hash in this)
      return (this.#hash ??= hashFields(tableOf(this), comparer));
    if (!defaultHashes.has(this)) defaultHashes.set(this, hashFields(tableOf(this), comparer));
    return defaultHashes.get(this)!;
  }

  toJSON(): object {
    return { ...this };
  }

  toString(): string {
    return describe(this, DISPLAY_ROOM);
  }

  [INSPECT](...inspection: Inspection): string {
    return inspected(this, inspection, () => [traits.kind, this.toJSON()]);
  }
}

function tableOf(value: RecordValue): FieldTable {
  return value as unknown as FieldTable;
}

/** The field names of an argument. Symbols are refused: JSON and storage would lose them. */
function namesOf(
  receiver: object | string,
  method: string,
  argument: string,
  fields: unknown,
): string[] {
  if (!isPlainObject(fields) && !isKind(fields, traits)) {
    throw wrongType(receiver, method, argument, 'a plain object', fields);
  }
  for (const symbol of Object.getOwnPropertySymbols(fields)) {
    if (Object.prototype.propertyIsEnumerable.call(fields, symbol)) {
      throw wrongType(receiver, method, 'each field name', 'a string', symbol);
    }
  }
  return Object.keys(fields as object);
}

function fieldsEqual(a: FieldTable, b: FieldTable, comparer: EqualityComparer<unknown>): boolean {
  const names = Object.keys(a);
  if (names.length !== Object.keys(b).length) return false;
  enter('equals');
  try {
    for (const name of names)
      if (!Object.hasOwn(b, name) || !comparer.equals(a[name], b[name])) return false;
    return true;
  } finally {
    leave();
  }
}

function hashFields(fields: FieldTable, comparer: EqualityComparer<unknown>): number {
  let code = 1;
  enter('hash');
  try {
    for (const name of Object.keys(fields)) {
      code = accumulate(code, combine(hash(name), hashWith(comparer, fields[name])), false);
    }
  } finally {
    leave();
  }
  return mix(code);
}

/**
 * Makes a value object from the own properties of `fields`.
 *
 * @throws TypeError for a field named `with`, `equals`, `hashCode`, `toJSON`, `toString`,
 * `constructor` or `__proto__`.
 * @example
 * const user = record({ id: 7, name: 'Ada' as string | null });
 * user.with({ name: null }).equals(record({ name: null, id: 7 })) // true
 */
export function record<Fields extends object>(fields: Fields): ImmutableRecord<Fields> {
  for (const name of namesOf('', 'record', 'fields', fields)) {
    if (RESERVED.includes(name)) {
      throw new TypeError(message('', 'record', `the field name '${name}' is reserved`));
    }
  }
  return (fields instanceof RecordValue
    ? fields
    : new RecordValue(fields)) as unknown as ImmutableRecord<Fields>;
}
