import { createAction, createSlice, type PayloadAction, type Reducer } from '@reduxjs/toolkit';
import * as K from '@keepsake/collections';
import { castDraft, current, drafted, original, produce, type Draft } from '@keepsake/collections';
import { ImmutableList, ImmutableMap, ImmutableSet } from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

interface Issue {
  readonly open: boolean;
  readonly tags: ImmutableSet<string>;
  readonly notes: readonly string[];
}
declare const issue: Issue;
const state = {
  byId: ImmutableMap.empty<number, Issue>(),
  sorted: K.ImmutableSortedMap.empty<string, Issue>(),
  ordered: K.ImmutableOrderedMap.empty<string, Issue>(),
  list: ImmutableList.empty<Issue>(),
  stack: K.ImmutableStack.empty<Issue>(),
  queue: K.ImmutableQueue.empty<Issue>(),
  frozen: K.FrozenMap.of([1, issue]),
  user: K.record({ name: '', issue }),
  pair: K.tuple(1, issue),
  native: new Map<number, Issue>() as ReadonlyMap<number, Issue>,
  history: K.Timeline.of(issue),
};

const next = produce(state, (draft) => {
  const found = draft.byId.getOrThrow(1);
  found.open = false;
  found.notes.push('a');
  typeOf(found.tags.delete('a')).is<boolean>();
  draft.byId.set(2, issue).set(3, found);
  draft.list.push(issue, found).find((item) => item.open)!.open = false;
  draft.sorted.floor('a')![1].open = draft.ordered.first()![1].open = false;
  draft.stack.push(issue).peek()!.open = draft.queue.enqueue(found).dequeue()!.open = false;
  draft.user.name = 'Ada';
  draft.user.issue.open = draft.native.get(1)!.open = false;
  draft.list = castDraft(ImmutableList.of(issue));
  draft.history = draft.history.undo();
  typeOf(current(draft.byId)).is<ImmutableMap<number, Issue>>();
  accepts<Issue>(current(found));
  accepts<typeof state>(original(draft));
  // @ts-expect-error: a frozen map is a leaf
  draft.frozen.get(1)!.open = false;
  // @ts-expect-error: and so is a tuple
  draft.pair[1].open = false;
  // @ts-expect-error: a value has its type
  draft.byId.set(1, 'closed');
});
typeOf(next).is<typeof state>();
produce(state.byId, (draft) => draft.set(1, issue));
// @ts-expect-error: a recipe is not async
produce(state, async () => {});

type Shape = { readonly kind: 'dot' } | { readonly kind: 'line'; readonly length: number };
produce(ImmutableList.empty<Shape>(), (draft) => {
  for (const shape of draft) if (shape.kind === 'line') shape.length++;
  // @ts-expect-error: a dot has no length
  draft.get(0)!.length = 1;
});

interface Tree {
  readonly name: string;
  readonly children: ImmutableList<Tree>;
}
declare const tree: Tree;
produce(tree, (draft) => void draft.children.get(0)!.children.push(tree, draft));
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
declare const json: { value: Json };
produce(json, (draft) => void (draft.value = [current(draft).value]));

export const append = <T>(
  page: { items: ImmutableList<T>; byId: ImmutableMap<number, T> },
  item: T,
) =>
  produce(page, (draft) => {
    draft.items.push(item);
    draft.byId.set(1, item);
  });

declare function setState(next: typeof state | ((state_: typeof state) => typeof state)): void;
setState(produce((draft) => void draft.byId.delete(1)));
const close = produce<typeof state, [id: number]>((draft, id) => void draft.byId.delete(id));
typeOf(close(state, 1)).is<typeof state>();
const annotated = produce((draft: Draft<typeof state>, id: number) => void draft.byId.delete(id));
accepts<typeof state>(annotated(state, 1));

const counter = produce((draft, by: number) => void (draft.count += by), { count: 0 });
typeOf(counter(undefined, 2)).is<{ count: number }>();
// @ts-expect-error: the argument has its type
counter({ count: 1 }, 'two');
const reducer = produce((draft, action: PayloadAction<number>) => {
  draft.byId.delete(action.payload);
}, state);
accepts<Reducer<typeof state, PayloadAction<number>>>(reducer);
typeOf(produce((draft: Draft<typeof state>) => draft.byId.clear(), state)()).is<typeof state>();

type Table = { m: ImmutableMap<number, Issue> };
type Request = { status: 'idle' } | ({ status: 'done' } & Table);
declare const [nullable, request]: [Table | null, Request];
produce(nullable, (draft) => {
  if (!draft) return;
  draft.m.getOrThrow(1).open = false;
  // @ts-expect-error: a draft's `delete` gives a boolean
  draft.m = draft.m.delete(1);
});
produce(request, (draft) => {
  if (draft.status === 'idle') return { status: 'done' as const, m: state.byId };
  typeOf(draft.m.delete(1)).is<boolean>();
});
produce<Request>((draft) => {
  if (draft.status === 'done') typeOf(draft.m.delete(1)).is<boolean>();
});
createSlice({
  name: 'request',
  initialState: request as Request,
  reducers: {
    gone: drafted((draft) => {
      if (draft.status === 'done') typeOf(draft.m.delete(1)).is<boolean>();
    }),
  },
});
drafted<Table | null>((draft) => {
  // @ts-expect-error: a draft's `delete` gives a boolean
  if (draft) draft.m = draft.m.delete(1);
});

const cleared = createAction('cleared');
const removed = createAction<number>('removed');
const slice = createSlice({
  name: 'issues',
  initialState: { byId: state.byId, list: state.list, count: 0 },
  reducers: {
    closed: drafted((draft, { payload: id }: PayloadAction<number>) => {
      draft.byId.getOrThrow(id).open = false;
      // @ts-expect-error: the state has its type
      draft.count = 'one';
    }),
    emptied: drafted((draft) => draft.list.clear()),
    added: {
      prepare: (id: number) => ({ payload: { id } }),
      reducer: drafted((draft, { payload }: PayloadAction<{ id: number }>) => {
        draft.byId.set(payload.id, issue);
      }),
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(
        cleared,
        drafted((draft) => draft.byId.clear()),
      )
      .addCase(
        removed,
        drafted((draft, action) => {
          typeOf(action.payload).is<number>();
          draft.byId.delete(action.payload);
        }),
      ),
});
typeOf(slice.actions.closed(1).payload).is<number>();
slice.actions.emptied();
createSlice({
  name: 'root',
  initialState: state.byId,
  reducers: {
    gone: drafted((draft, { payload }: PayloadAction<number>) => void draft.delete(payload)),
  },
});
const plain = drafted<typeof state>((draft) => draft.byId.clear());
typeOf(plain(state, { type: 'any' })).is<typeof state>();
