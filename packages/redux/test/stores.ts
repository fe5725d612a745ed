import { configureStore, type Reducer, type UnknownAction } from '@reduxjs/toolkit';
import { middlewareOptions } from '@keepsake/redux';

/** Collects the text of what is logged at `level`, afresh for each test. */
export function captureConsole(level: 'warn' | 'error'): string[] {
  const logged: string[] = [];
  beforeEach(() => {
    logged.length = 0;
    jest.spyOn(console, level).mockImplementation((text) => void logged.push(String(text)));
  });
  afterEach(() => jest.restoreAllMocks());
  return logged;
}

export function checkedStore<State>(reducer: Reducer<State, UnknownAction>) {
  return configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) });
}

/** A store whose state `put` replaces. The new state does not pass through an action. */
export function storeOf<State>(initial: State) {
  let next = initial;
  const store = checkedStore<State>(() => next);
  return {
    ...store,
    put(state: State) {
      next = state;
      store.dispatch({ type: 'put' });
    },
  };
}
