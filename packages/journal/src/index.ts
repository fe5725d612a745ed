export type { Journal, JournalOptions, JournalStorage } from './api';
export { eraseJournal } from './erase';
export { JournalError } from './error';
export { openJournal } from './open';
export { indexedDbStorage } from './storages/indexed-db';
export { shareJournal } from './tabs/share';
