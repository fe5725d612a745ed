import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export type Saving =
  | { readonly status: 'saved' }
  /** The last write failed. The next change tries again. */
  | { readonly status: 'failed'; readonly reason: string }
  /** What is stored could not be read. Nothing is written until the user gives it up. */
  | { readonly status: 'unreadable'; readonly reason: string };

export const savingSlice = createSlice({
  name: 'saving',
  initialState: (): Saving => ({ status: 'saved' }),
  reducers: {
    saveEnded: (_, { payload }: PayloadAction<Saving>) => payload,
  },
});

export const { saveEnded } = savingSlice.actions;
