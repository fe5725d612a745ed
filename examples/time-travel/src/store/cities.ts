import { ImmutableMap } from '@keepsake/map';
import { drafted } from '@keepsake/redux';
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Cities, CityId, Field, Value } from '../cities/city';

interface CellEdit {
  readonly id: CityId;
  readonly field: Field;
  readonly value: Value;
}

const initialState: Cities = ImmutableMap.empty();

/** The table, with no notion of history: the store wraps this reducer in `undoable`. */
export const citiesSlice = createSlice({
  name: 'cities',
  initialState,
  reducers: {
    // An edit that changes nothing leaves the same map, and so adds no step to the history.
    cellEdited: drafted((cities, { payload: { id, field, value } }: PayloadAction<CellEdit>) => {
      const city: Record<Field, Value> = cities.getOrThrow(id);
      city[field] = value;
    }),
  },
});

export const { cellEdited } = citiesSlice.actions;
