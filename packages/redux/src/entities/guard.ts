// Immer does not draft the rows inside a map, so a case reducer that was written for a plain table
// could alter the old state's rows, or do nothing at all. The guard turns both into errors.
import { describe, idComparer } from '@keepsake/core/internal';
import { ImmutableOrderedMap } from '@keepsake/ordered';
import { isMeantAsId, readProperty } from '@keepsake/state/internal';
import { Freezer } from '../checks/freezer';
import { type Table } from './table';

declare const process: { env: { NODE_ENV?: string } };

function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // A page that loads the modules with no bundler has no `process`.
    return false;
  }
}

let watchfulPrototype: object | undefined;

/** Makes `table[id]` throw, by a proxy between the table and its prototype. The table keeps its identity. */
function refuseIndexing(table: Table): void {
  const prototype: object = Object.getPrototypeOf(ImmutableOrderedMap.empty());
  // Otherwise it has the proxy already, or comes from another installed copy.
  if (Object.getPrototypeOf(table) !== prototype) return;
  watchfulPrototype ??= new Proxy(Object.create(prototype) as object, {
    get: readProperty,
    set(target, key, value, receiver) {
      if (!isMeantAsId(key)) return Reflect.set(target, key, value, receiver);
      throw new TypeError(`entities[${describe(key)}]: entities is a map. Use adapter.setOne`);
    },
  });
  Reflect.setPrototypeOf(table, watchfulPrototype);
}

export class Guard {
  readonly isOn = isDevelopment();
  private freezer: Freezer | undefined = undefined;

  /** In development, freezes the rows that are new in `table`, and has it refuse `table[id]`. */
  watch(table: Table): void {
    if (!this.isOn) return;
    this.freeze(table);
    if (table.comparer === idComparer) refuseIndexing(table);
  }

  freeze(value: unknown): void {
    (this.freezer ??= new Freezer()).freeze(value);
  }
}
