import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { derive } from '@keepsake/derive';
import { eraseJournal, openJournal } from '@keepsake/journal';
import { createEntityAdapter, drafted, middlewareOptions, type EntityState } from '@keepsake/redux';
import { show, typed } from './show.js';

type Post = { id: number; user: string; title: string; likes: number };

const mostLiked = (a: Post, b: Post) => b.likes - a.likes;
const adapter = createEntityAdapter<Post>({ sortComparer: mostLiked });
const posts = createSlice({
  name: 'posts',
  initialState: adapter.getInitialState({ page: 1 }),
  reducers: {
    fetched: adapter.setAll,
    changed: adapter.updateOne,
    removed(state, { payload: id }: PayloadAction<number>) {
      adapter.removeOne(state, id);
    },
    liked: drafted((state, { payload: id }: PayloadAction<number>) => {
      state.entities.getOrThrow(id).likes += 10;
    }),
  },
});
const store = configureStore({
  reducer: { posts: posts.reducer },
  middleware: (getDefault) => getDefault(middlewareOptions),
});
type Root = ReturnType<typeof store.getState>;

const { selectIds, selectById, selectTotal } = adapter.getSelectors((root: Root) => root.posts);
const all = derive((root: Root) => root.posts.entities);
const selectCounts = all.countBy((post) => post.user);
const selectByUser = all
  .groupBy((post) => post.user)
  .mapGroups((group) => group.sort(mostLiked).keys());
const selectFound = all
  .sort(mostLiked)
  .withArguments((sorted, text: string) =>
    sorted.filter((post) => post.title.includes(text)).slice(0, 2),
  );

function report(label: string): void {
  const root = store.getState();
  show(label, typed<number[]>()(selectIds(root)), selectTotal(root), selectById(root, 2));
  show(
    'views',
    selectCounts(root).get('ada'),
    selectByUser(root).get('ada'),
    selectFound(root, 'a'),
  );
}

const rows = () =>
  ['jam', 'tea', 'rye', 'oat'].map((title, id) => ({
    id,
    user: id % 2 ? 'eve' : 'ada',
    title,
    likes: id,
  }));
store.dispatch(posts.actions.fetched(rows()));
report('fetched');
const before = store.getState();
store.dispatch(posts.actions.fetched(rows()));
show('the same rows again', store.getState() === before);
store.dispatch(posts.actions.liked(0));
store.dispatch(posts.actions.changed({ id: 2, changes: { title: 'barley' } }));
store.dispatch(posts.actions.removed(3));
report('edited');
const plain = adapter.toPlain(store.getState().posts);
show(
  'plain',
  plain,
  typed<EntityState<Post, number>>()({ entities: adapter.fromPlain(plain).entities }).entities.size,
);

async function main(): Promise<void> {
  const items = new Map<string, string>();
  const storage = {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, text: string) => items.set(key, text),
    removeItem: (key: string) => items.delete(key),
  };
  const options = { storage, key: 'blog', maxItemLength: 200 };
  const journal = await openJournal<Root>(options);
  journal.follow(store, {
    onError: () => show('failed'),
    onSaved: (root) => show('saved', root.posts.page),
  });
  await journal.compact();
  const { restored, recovered } = await openJournal<Root>(options);
  show('reopened', selectIds(restored!), recovered);
  await eraseJournal({ storage, key: 'blog' });
  show('erased', items.size);
}

void main();
