import type { Cities } from '../cities/city';
import type { History, Root } from './store';

export const selectHistory = (root: Root): History => root.history;
export const selectPresent = (root: Root): Cities => root.history.present.entities;
/** The history has no limit, so its first state is always the unedited table. */
export const selectOriginal = (root: Root): Cities => root.history.at(0)!.entities;
