import { createEntityAdapter } from '@keepsake/redux';
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { City, CityId, Field, Table, Value } from '../cities/city';

interface CellEdit {
  readonly id: CityId;
  readonly field: Field;
  readonly value: Value;
}

export const citiesAdapter = createEntityAdapter<City>();

/** The table, with no notion of history: the store wraps this reducer in `undoable`. */
export const citiesSlice = createSlice({
  name: 'cities',
  initialState: citiesAdapter.getInitialState(),
  reducers: {
    // An edit that changes nothing leaves the same state, and so adds no step to the history.
    cellEdited: (table, { payload: { id, field, value } }: PayloadAction<CellEdit>) => {
      citiesAdapter.updateOne(table, { id, changes: { [field]: value } });
    },
  },
});

export const { cellEdited } = citiesSlice.actions;

export function tableOf(cities: readonly City[]): Table {
  return citiesAdapter.setAll(citiesAdapter.getInitialState(), cities);
}
