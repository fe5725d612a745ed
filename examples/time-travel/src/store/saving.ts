import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export type Saving =
  | 'saving'
  | 'saved'
  /** The user chose to go on without the storage. */
  | 'off'
  /** Another tab deleted the history or stored a newer version, so this one saves no more. */
  | 'ended'
  /** The last write found no room. The next change tries again, as it does after `failed`. */
  | 'full'
  | 'failed';

interface SavingState {
  readonly status: Saving;
  /** The storage's own words, for `failed`. */
  readonly reason?: string;
}

const initialState: SavingState = { status: 'off' };

export const savingSlice = createSlice({
  name: 'saving',
  initialState,
  reducers: {
    savingChanged: (_, { payload }: PayloadAction<SavingState>) => payload,
  },
});

export const { savingChanged } = savingSlice.actions;
