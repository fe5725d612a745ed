// These types take the same arguments as Redux Toolkit's of the same names. They do not import
// it, so that it stays an optional peer. Those that are not exported are aliases, which TypeScript
// can spell out in an app's own declarations.
import { type ImmutableOrderedMap } from '@keepsake/ordered';

/** What names a row. `1` and `'1'` are one id. */
export type EntityId = number | string;

/** The type of the option `sortComparer`. */
export type Comparer<T> = (a: T, b: T) => number;

/** The type of the option `selectId`. */
export type IdSelector<T, Id extends EntityId> = (model: T) => Id;

/** The fields to change in one row. */
export type Update<T, Id extends EntityId> = { id: Id; changes: Partial<T> };

/** The state of an entity adapter: the rows by id, in order of insertion. */
export interface EntityState<T, Id extends EntityId> {
  entities: ImmutableOrderedMap<Id, T>;
}

/** Redux Toolkit's form of the state. */
type PlainState<T, Id extends EntityId> = {
  ids: Id[];
  entities: Record<Id, T>;
};

/** An {@link EntityState}, or Immer's or Keepsake's draft of one. */
type StateOrDraft<Id> = {
  entities: { readonly size: number; has(id: Id): boolean };
};

/** `createSlice` tries a case reducer on `any`, which would otherwise become the state's type. */
type Known<S, T, Id extends EntityId> = 0 extends 1 & S ? EntityState<T, Id> : S;

type ActionOf<Payload> = { payload: Payload; type: string };

type Rows<T, Id extends EntityId> = readonly T[] | Record<Id, T>;

/** Changes a draft in place and returns it. Given a plain state, it returns the next one. */
type Operation<T, Id extends EntityId, Payload> = {
  <S extends StateOrDraft<Id>>(state: Known<S, T, Id>, payload: Payload): S;
  <S extends StateOrDraft<Id>>(state: Known<S, T, Id>, action: ActionOf<Payload>): S;
};

type SelectorOptions = {
  /** Reselect's `createSelector`, or one like it. Each selector is then made with it. */
  createSelector?: (...selectors: never[]) => unknown;
};

/** What `getSelectors` gives. They also accept drafts. */
export interface EntitySelectors<T, V, Id extends EntityId> {
  /** The ids, in the order of `selectAll`. It is the same array while it holds the same ids. */
  selectIds: (state: V) => Id[];
  selectEntities: (state: V) => ImmutableOrderedMap<Id, T>;
  /** The rows by `sortComparer`, and then by insertion. It is the same array while it holds the same rows. */
  selectAll: (state: V) => T[];
  selectTotal: (state: V) => number;
  /** Gives `undefined` for an id that is not stored, though as in Redux Toolkit its type does not say so. */
  selectById: (state: V, id: Id) => T;
  /** The rows of those ids that are stored, in the order given. */
  selectByIds: (state: V, ids: readonly Id[]) => T[];
}

/** What {@link createEntityAdapter} gives. */
export interface EntityAdapter<T, Id extends EntityId> {
  selectId: IdSelector<T, Id>;
  sortComparer: false | Comparer<T>;

  getInitialState(state?: undefined, entities?: Rows<T, Id>): EntityState<T, Id>;
  getInitialState<S extends object>(state: S, entities?: Rows<T, Id>): EntityState<T, Id> & S;

  getSelectors(
    selectState?: undefined,
    options?: SelectorOptions,
  ): EntitySelectors<T, StateOrDraft<Id>, Id>;
  getSelectors<V>(
    selectState: (state: V) => EntityState<T, Id>,
    options?: SelectorOptions,
  ): EntitySelectors<T, V, Id>;

  /** Adds a row, unless its id is taken. */
  addOne: Operation<T, Id, T>;
  addMany: Operation<T, Id, Rows<T, Id>>;
  /** Adds or replaces a row. A stored row with the same contents is kept. */
  setOne: Operation<T, Id, T>;
  setMany: Operation<T, Id, Rows<T, Id>>;
  /** Makes these the only rows, in this order. Stored rows with the same contents are kept. */
  setAll: Operation<T, Id, Rows<T, Id>>;
  /** Changes some fields of a row, if it is stored. A row whose id changes keeps its place. */
  updateOne: Operation<T, Id, Update<T, Id>>;
  updateMany: Operation<T, Id, readonly Update<T, Id>[]>;
  /** Adds a row, or copies its fields into the stored one. */
  upsertOne: Operation<T, Id, T>;
  upsertMany: Operation<T, Id, Rows<T, Id>>;
  removeOne: Operation<T, Id, Id>;
  /** Takes ids, or `{ where }` to remove each row that has all of those fields' values. */
  removeMany: Operation<T, Id, { where: Partial<T> }> & Operation<T, Id, readonly Id[]>;
  removeAll<S extends StateOrDraft<Id>>(state: Known<S, T, Id>): S;

  /**
   * Converts Redux Toolkit's `{ ids, entities }`, and keeps other fields. A converted state is returned,
   * and one that went through `JSON.stringify` is restored.
   */
  fromPlain<S extends { ids: readonly Id[]; entities: Record<Id, T> } | EntityState<T, Id>>(
    state: S,
  ): 0 extends 1 & S ? S : EntityState<T, Id> & Omit<S, 'ids' | 'entities'>; // What `JSON.parse` gave stays untyped.
  /** Converts to Redux Toolkit's `{ ids, entities }`, and keeps other fields. */
  toPlain<S extends EntityState<T, Id>>(state: S): PlainState<T, Id> & Omit<S, 'entities'>;
}
