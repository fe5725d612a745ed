// What the journal needs of the codec. Not public API: it pins this package's exact version.
export { readSettings, type Settings } from './options';
export { fromText } from './read/decode';
export { Ownership, Replay } from './read/replay';
export { RecordReader, workOfSnapshot, writeRecord, type WrittenRecord } from './records';
export { type Watcher } from './watcher';
export { toChunks } from './write/encode';
export { type Work } from './write/output';
