import { ImmutableMap } from '@keepsake/map';
import { setIn } from '@keepsake/state';
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Cities, CityId, Field, Value } from '../cities/city';

const initialState: Cities = ImmutableMap.empty();

/** The table, with no notion of history: the store wraps this reducer in `undoable`. */
export const citiesSlice = createSlice({
  name: 'cities',
  initialState,
  reducers: {
    // An edit that changes nothing returns the same map, and so adds no step to the history.
    cellEdited: (cities, { payload }: PayloadAction<{ id: CityId; field: Field; value: Value }>) =>
      setIn(cities, [payload.id, payload.field], payload.value),
  },
});

export const { cellEdited } = citiesSlice.actions;
