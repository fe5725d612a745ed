// Reducers that need no cast. The type tests compile this file, and slice.test.ts runs it.
import { createSlice, current, type PayloadAction } from '@reduxjs/toolkit';
import {
  ImmutableList,
  ImmutableMap,
  ImmutableOrderedSet,
  ImmutableSet,
  ImmutableSortedMap,
  record,
  setIn,
  Timeline,
  tuple,
} from '@keepsake/collections';

export interface User {
  id: number;
  name: string;
  roles: string[];
}

export const slice = createSlice({
  name: 'team',
  initialState: {
    byId: ImmutableMap.empty<number, User>(),
    byName: ImmutableSortedMap.empty<string, User>(),
    log: ImmutableList.empty<User>(),
    tags: ImmutableSet.empty<string>(),
    recent: ImmutableOrderedSet.empty<number>(),
    settings: record({ theme: 'light', pinned: ImmutableList.empty<number>() }),
    cursor: tuple(0, 0),
    title: Timeline.of({ text: '' }),
    form: { id: 0, name: '', roles: [] } as User,
  },
  reducers: {
    add(state, { payload: user }: PayloadAction<User>) {
      state.byId = state.byId.set(user.id, user);
      state.byName = state.byName.set(user.name, user);
      state.log = state.log.push(user);
      state.recent = state.recent.add(user.id);
    },
    merge(state, { payload }: PayloadAction<ImmutableMap<number, User>>) {
      state.byId = state.byId.merge(payload);
    },
    tag(state, { payload }: PayloadAction<string[]>) {
      state.tags = state.tags.union(payload);
    },
    pin(state, { payload: id }: PayloadAction<number>) {
      state.settings = state.settings.with({ pinned: state.settings.pinned.push(id) });
      state.cursor = tuple(id, state.cursor[1]);
    },
    retitle(state, { payload: text }: PayloadAction<string>) {
      state.title = state.title.commit({ text });
    },
    rename(state, { payload }: PayloadAction<{ id: number; name: string }>) {
      state.byId = setIn(state.byId, [payload.id, 'name'], payload.name);
    },
    setTheme: (state, { payload }: PayloadAction<string>) =>
      setIn(state, ['settings', 'theme'], payload),
    submit(state) {
      state.form.roles.push('member');
      state.byId = state.byId.set(state.form.id, current(state.form));
    },
    submitDraft(state) {
      state.byId = state.byId.set(state.form.id, state.form);
    },
  },
});
