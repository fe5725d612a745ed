import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { CityId, Field, Value } from '../cities/city';

/** A cell that this tab and another set at the same time. Mine was kept. */
export interface Conflict {
  readonly id: CityId;
  readonly field: Field;
  readonly mine: Value;
  readonly theirs: Value;
}

const initialState: Conflict[] = [];

/** The conflicts that the user has not dismissed yet. */
export const conflictsSlice = createSlice({
  name: 'conflicts',
  initialState,
  reducers: {
    conflictsFound: (shown, { payload }: PayloadAction<Conflict[]>) => [...shown, ...payload],
    conflictsDismissed: () => initialState,
  },
});

export const { conflictsFound, conflictsDismissed } = conflictsSlice.actions;
