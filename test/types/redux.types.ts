import { clearHistory, createMiddlewareOptions } from '@keepsake/redux';
import { combineReducers, configureStore, type UnknownAction } from '@reduxjs/toolkit';
import { persistReducer, type Storage } from 'redux-persist';
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2';
import {
  devToolsOptions,
  identityComparer,
  jump,
  middlewareOptions,
  persistReconciler,
  persistTransform,
  redo,
  undo,
  undoable,
  type ImmutableMap,
  type Timeline,
} from '@keepsake/collections';
// Importing the slice compiles its reducers, which the package's tests also run.
import { slice, type User } from '../../packages/redux/test/slice';
import { accepts, typeOf } from './assertions';

declare const storage: Storage;
type Team = ReturnType<typeof slice.reducer>;

const team = undoable(slice.reducer, {
  limit: 100,
  filter: (action, next, previous) => !slice.actions.tag.match(action) && next.log !== previous.log,
  groupBy: (action) => (slice.actions.rename.match(action) ? action.payload.id : null),
});

const store = configureStore({
  reducer: { team },
  middleware: (getDefault) => getDefault(middlewareOptions),
  devTools: devToolsOptions,
});
typeOf(store.getState().team).is<Timeline<Team>>();
typeOf(store.getState().team.present.byId).is<ImmutableMap<number, User>>();
for (const action of [undo(), redo(), jump(0), slice.actions.pin(1)]) store.dispatch(action);
store.dispatch((dispatch) => dispatch(undo()));
accepts<UnknownAction>(undo());

// Options can be extended.
configureStore({
  reducer: team,
  middleware: (getDefault) =>
    getDefault({
      ...middlewareOptions,
      serializableCheck: { ...middlewareOptions.serializableCheck, ignoredPaths: ['form'] },
    }),
  devTools: { ...devToolsOptions, name: 'Team' },
});

// A plain state can be preloaded.
const plain = slice.getInitialState();
const preloaded = configureStore({ reducer: team, preloadedState: plain });
typeOf(preloaded.getState()).is<Timeline<Team>>();
const root = combineReducers({ team });
const combined = configureStore({ reducer: root, preloadedState: { team: plain } });
typeOf(combined.getState().team).is<Timeline<Team>>();
const whole = configureStore({ reducer: undoable(combineReducers({ team: slice.reducer })) });
typeOf(whole.getState().present.team).is<Team>();

const transforms = [persistTransform({ comparers: { identityComparer }, onEncodeError() {} })];
// Written inline, any `persistReducer` call makes `configureStore` infer an untyped state.
const persistent = persistReducer({ key: 'root', storage, transforms }, root);
const persisted = configureStore({
  reducer: persistent,
  middleware: (getDefault) => getDefault(middlewareOptions),
});
typeOf(persisted.getState().team).is<Timeline<Team>>();
const inline = persistReducer({ key: 'root', storage, transforms: [persistTransform()] }, team);
typeOf(inline(undefined, undo()).present).is<Team>();
persistReducer<ReturnType<typeof root>>(
  { key: 'root', storage, transforms, stateReconciler: persistReconciler(autoMergeLevel2) },
  root,
);

// @ts-expect-error an index is a number
jump('1');
// @ts-expect-error a group key is a string or a number
undoable(slice.reducer, { groupBy: () => ({}) });
// @ts-expect-error no such option
undoable(slice.reducer, { limt: 1 });

// The store of the doc comments keeps its types.
const counter = (count = 0, _action: { type: string }): number => count;
const direct = configureStore({
  reducer: { b: undoable(counter) },
  middleware: (getDefault) => getDefault(middlewareOptions),
});
typeOf(direct.getState().b.present).is<number>();
const alone = configureStore({
  reducer: undoable(counter, { limit: 3 }),
  middleware: (getDefault) => getDefault(createMiddlewareOptions({ isSerializable: () => true })),
});
typeOf(alone.getState().present).is<number>();
alone.dispatch(clearHistory());
export const generic = <S>(inner: (state: S | undefined, action: UnknownAction) => S, state: S) =>
  accepts<Timeline<S>>(undoable(inner)(state, undo()));
