// The first two blocks differ only in the library that they name.
import * as toolkit from '@reduxjs/toolkit';
import * as keepsake from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

type Post = { id: string; date: number; readonly tags: readonly string[] };
type Book = { isbn: number };
declare const post: Post;
const fetchPosts = toolkit.createAsyncThunk('fetch', async () => [post]);

{
  const adapter = toolkit.createEntityAdapter<Post>({ sortComparer: (a, b) => a.date - b.date });
  const books = toolkit.createEntityAdapter({ selectId: (book: Book) => book.isbn });
  accepts<toolkit.EntityAdapter<Book, number>>(books);
  interface Posts extends toolkit.EntityState<Post, string> {
    status: 'idle' | 'busy';
  }
  const initialState: Posts = adapter.getInitialState({ status: 'idle' }, [post]);
  const slice = toolkit.createSlice({
    name: 'posts',
    initialState,
    reducers: {
      added: adapter.addOne,
      fetched: adapter.setAll,
      updated: adapter.updateOne,
      removed: adapter.removeMany,
      cleared: adapter.removeAll,
      loaded(state, action: toolkit.PayloadAction<Post[]>) {
        state.status = 'idle';
        adapter.upsertMany(state, action);
        adapter.removeMany(state, { where: { date: 0 } });
        accepts<number>(adapter.getSelectors().selectTotal(state));
      },
      replaced: (state, action: toolkit.PayloadAction<Post>) =>
        adapter.setOne(state, action.payload),
    },
    extraReducers: (builder) => builder.addCase(fetchPosts.fulfilled, adapter.upsertMany),
    selectors: { ...adapter.getSelectors() },
  });
  typeOf(slice.actions.added(post).payload).is<Post>();
  typeOf(slice.actions.removed(['a']).payload).is<readonly string[]>();
  typeOf(slice.actions.updated({ id: 'a', changes: {} }).payload).is<
    toolkit.Update<Post, string>
  >();
  slice.actions.fetched({ a: post });
  slice.actions.cleared();
  typeOf(adapter.addOne(initialState, post)).is<Posts>();
  // @ts-expect-error A row needs all of its fields.
  slice.actions.added({ id: 'a' });
  // @ts-expect-error The id is a string.
  adapter.removeOne(initialState, 1);
  // @ts-expect-error The state is another adapter's.
  adapter.removeAll(books.getInitialState());
  // @ts-expect-error A row with no field `id` needs `selectId`.
  toolkit.createEntityAdapter<Book>();

  const root = { posts: initialState };
  const selectors = adapter.getSelectors((state: typeof root) => state.posts, {
    createSelector: toolkit.createSelector,
  });
  accepts<toolkit.EntitySelectors<Post, typeof root, string>>(selectors);
  typeOf(selectors.selectAll(root)).is<Post[]>();
  typeOf(selectors.selectIds(root)).is<string[]>();
  typeOf(selectors.selectByIds(root, ['a'])).is<Post[]>();
  typeOf(selectors.selectById(root, 'a').date).is<number>();
  typeOf(slice.selectors.selectAll(root)).is<Post[]>();
}

{
  const adapter = keepsake.createEntityAdapter<Post>({ sortComparer: (a, b) => a.date - b.date });
  const books = keepsake.createEntityAdapter({ selectId: (book: Book) => book.isbn });
  accepts<keepsake.EntityAdapter<Book, number>>(books);
  interface Posts extends keepsake.EntityState<Post, string> {
    status: 'idle' | 'busy';
  }
  const initialState: Posts = adapter.getInitialState({ status: 'idle' }, [post]);
  const slice = toolkit.createSlice({
    name: 'posts',
    initialState,
    reducers: {
      added: adapter.addOne,
      fetched: adapter.setAll,
      updated: adapter.updateOne,
      removed: adapter.removeMany,
      cleared: adapter.removeAll,
      loaded(state, action: toolkit.PayloadAction<Post[]>) {
        state.status = 'idle';
        adapter.upsertMany(state, action);
        adapter.removeMany(state, { where: { date: 0 } });
        accepts<number>(adapter.getSelectors().selectTotal(state));
      },
      replaced: (state, action: toolkit.PayloadAction<Post>) =>
        adapter.setOne(state, action.payload),
    },
    extraReducers: (builder) => builder.addCase(fetchPosts.fulfilled, adapter.upsertMany),
    selectors: { ...adapter.getSelectors() },
  });
  typeOf(slice.actions.added(post).payload).is<Post>();
  typeOf(slice.actions.removed(['a']).payload).is<readonly string[]>();
  typeOf(slice.actions.updated({ id: 'a', changes: {} }).payload).is<
    keepsake.Update<Post, string>
  >();
  slice.actions.fetched({ a: post });
  slice.actions.cleared();
  typeOf(adapter.addOne(initialState, post)).is<Posts>();
  // @ts-expect-error A row needs all of its fields.
  slice.actions.added({ id: 'a' });
  // @ts-expect-error The id is a string.
  adapter.removeOne(initialState, 1);
  // @ts-expect-error The state is another adapter's.
  adapter.removeAll(books.getInitialState());
  // @ts-expect-error A row with no field `id` needs `selectId`.
  keepsake.createEntityAdapter<Book>();

  const root = { posts: initialState };
  const selectors = adapter.getSelectors((state: typeof root) => state.posts, {
    createSelector: toolkit.createSelector,
  });
  accepts<keepsake.EntitySelectors<Post, typeof root, string>>(selectors);
  typeOf(selectors.selectAll(root)).is<Post[]>();
  typeOf(selectors.selectIds(root)).is<string[]>();
  typeOf(selectors.selectByIds(root, ['a'])).is<Post[]>();
  typeOf(selectors.selectById(root, 'a').date).is<number>();
  typeOf(slice.selectors.selectAll(root)).is<Post[]>();
}

const adapter = keepsake.createEntityAdapter<Post>();
const state = adapter.getInitialState({ page: 1 });
toolkit.createSlice({
  name: 'posts',
  initialState: state,
  reducers: {
    dated: keepsake.drafted((draft, { payload }: toolkit.PayloadAction<Post>) => {
      adapter.addOne(draft, payload);
      adapter.getSelectors().selectById(draft, payload.id).date++;
      draft.entities.getOrThrow(payload.id).tags.push('new');
    }),
  },
});
accepts<toolkit.EntityState<Post, string> & { page: number }>(adapter.toPlain(state));
accepts<typeof state>(adapter.fromPlain(adapter.toPlain(state)));
// @ts-expect-error The table is a map.
accepts<Post>(state.entities[post.id]);
// @ts-expect-error Redux Toolkit's state needs `fromPlain`.
adapter.addOne(adapter.toPlain(state), post);

// What JSON.parse gives fits a slice with extra fields.
export const preloaded: keepsake.EntityState<{ id: number }, number> & { status: string } = keepsake
  .createEntityAdapter<{ id: number }>()
  .fromPlain(JSON.parse('{}'));
