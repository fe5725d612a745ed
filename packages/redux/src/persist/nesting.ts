// A `persistReducer` inside `undoable` never sees an undo, so storage would keep the undone edit.
import { message } from '@keepsake/core/internal';

declare const console: { error(text: string): void };

/** `action`, made to report any `persistReducer` that it reaches. Each registers itself on `PERSIST`. */
export function reportingPersistReducers<Action extends { type: string }>(action: Action): Action {
  const { type, register } = action as Action & { register?: (key: string) => void };
  if (type !== 'persist/PERSIST' || !register) return action;
  return {
    ...action,
    register(key: string): void {
      const problem =
        `the persistReducer of '${key}' is inside undoable, so undo and redo are not stored. ` +
        'Put it outside: persistReducer(config, combineReducers({ doc: undoable(reducer) }))';
      console.error(message('', 'undoable', problem));
      register(key);
    },
  };
}
