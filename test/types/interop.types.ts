import type {
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableStack,
  Tuple,
} from '@keepsake/collections';
import type { Draft } from 'immer';
import { accepts, typeOf } from './assertions';

interface Todo {
  readonly title: string;
  readonly tags: readonly string[];
}

interface State {
  readonly byId: ImmutableMap<string, Todo>;
  readonly other: ImmutableMap<string, Todo>;
  readonly selected: ImmutableSet<string>;
  readonly todos: ImmutableList<Todo>;
  readonly undone: ImmutableStack<Todo>;
  readonly cells: ImmutableMap<Tuple<[number, number]>, ImmutableSet<string>>;
}

declare const sealed: State;
declare const state: Draft<State>;
declare const todo: Todo;

// Only the views pass as the native types. A set is still set-like.
accepts<ReadonlyMap<string, Todo>>(sealed.byId.asReadonlyMap());
accepts<ReadonlySet<string>>(sealed.selected.asReadonlySet());
typeOf(new Set([1]).union(sealed.selected)).is<Set<string | number>>();
sealed.selected.union(new Set(['a'])).union(sealed.byId);
// @ts-expect-error: Immer would draft it as a native Map
accepts<ReadonlyMap<string, Todo>>(sealed.byId);
// @ts-expect-error: Immer would draft it as a native Set
accepts<ReadonlySet<string>>(sealed.selected);

// An Immer reducer needs no casts.
state.byId = state.byId.set('id', todo);
state.byId = state.byId.merge(state.other);
state.byId = state.byId.filter(({ title }) => title !== '').edit((b) => b.delete('id'));
state.selected = state.selected.add('id').union(state.selected).intersection(state.byId);
state.todos = state.todos.push(todo).concat(state.todos);
state.undone = state.undone.push(todo).pop();
state.cells = state.cells.merge(state.cells);
state.other = sealed.byId;
accepts<State>(state);
// @ts-expect-error: a draft still checks values
state.byId = state.byId.set('id', 1);
