export type { Journal, JournalOptions, JournalStorage } from './api';
export { JournalError } from './error';
export { openJournal } from './open';
