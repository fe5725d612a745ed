// Every container but the timeline: how its contents are laid out, and how to build it again.
import { ImmutableArray } from '@keepsake/array';
import { record, tuple } from '@keepsake/core';
import { REBUILD } from '@keepsake/core/internal';
import { FrozenMap, FrozenSet } from '@keepsake/frozen';
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableOrderedMap, ImmutableOrderedSet } from '@keepsake/ordered';
import { ImmutableQueue } from '@keepsake/queue';
import { ImmutableSet } from '@keepsake/set';
import { ImmutableSortedMap, ImmutableSortedSet } from '@keepsake/sorted';
import { ImmutableStack } from '@keepsake/stack';
import { type KeyRule } from './comparer-names';

export const ARRAY = '[]';
export const OBJECT = '{}';
export const BARE_OBJECT = '{null}';

type Entry = [unknown, unknown];

export interface Kind {
  readonly shape: 'sequence' | 'fields' | 'map' | 'set';
  readonly keyRule?: KeyRule | undefined;
  /** `contents` are entries for `fields` and `map`, and otherwise items. */
  build(contents: unknown[], options: object): object;
}

function kind<Item>(
  shape: Kind['shape'],
  build: (contents: Item[], options: object) => object,
  keyRule?: KeyRule,
): Kind {
  return { shape, keyRule, build };
}

function tupleOf(items: unknown[]): object {
  // Unlike a call of `tuple`, this takes any number of items.
  return (tuple() as unknown as { [REBUILD](items: unknown[]): object })[REBUILD](items);
}

function listKinds(): ReadonlyMap<unknown, Kind> {
  const fields = (finish: (object: object) => object): Kind =>
    kind<Entry>('fields', (entries) => finish(Object.fromEntries(entries)));
  return new Map([
    // The copy has no spare capacity.
    [ARRAY, kind('sequence', (items) => items.slice())],
    [OBJECT, fields((object) => object)],
    [BARE_OBJECT, fields((object) => Object.setPrototypeOf(object, null))],
    ['Map', kind<Entry>('map', (entries) => new Map(entries))],
    ['Set', kind('set', (members) => new Set(members))],
    ['Tuple', kind('sequence', tupleOf)],
    ['Record', fields(record)],
    ['ImmutableList', kind('sequence', ImmutableList.from)],
    ['ImmutableArray', kind('sequence', ImmutableArray.from)],
    ['ImmutableStack', kind('sequence', ImmutableStack.from)],
    ['ImmutableQueue', kind('sequence', ImmutableQueue.from)],
    ['ImmutableMap', kind<Entry>('map', ImmutableMap.from, 'comparer')],
    ['ImmutableSet', kind('set', ImmutableSet.from, 'comparer')],
    ['ImmutableOrderedMap', kind<Entry>('map', ImmutableOrderedMap.from, 'comparer')],
    ['ImmutableOrderedSet', kind('set', ImmutableOrderedSet.from, 'comparer')],
    ['ImmutableSortedMap', kind<Entry>('map', ImmutableSortedMap.from, 'compare')],
    ['ImmutableSortedSet', kind('set', ImmutableSortedSet.from, 'compare')],
    ['FrozenMap', kind<Entry>('map', FrozenMap.from, 'comparer')],
    ['FrozenSet', kind('set', FrozenSet.from, 'comparer')],
  ]);
}

/** By tag. */
export const KINDS = /* @__PURE__ */ listKinds();

export function hasEntries({ shape }: Kind): boolean {
  return shape === 'fields' || shape === 'map';
}

/** What `kind.build` would make `container` from. */
export function contentsOf(container: object, { shape }: Kind): Iterable<unknown> {
  return shape === 'fields' ? Object.entries(container) : (container as Iterable<unknown>);
}

export function sizeOf(container: object, { shape }: Kind): number {
  if (shape === 'fields') return Object.keys(container).length;
  return (container as Partial<unknown[]>).length ?? (container as Set<unknown>).size;
}

/** The comparer or compare function of a Keepsake map or set. */
export function comparerOf(container: object, { keyRule }: Kind): object | undefined {
  return keyRule && (container as Record<KeyRule, object>)[keyRule];
}
