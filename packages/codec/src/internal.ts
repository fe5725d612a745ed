// What the journal needs of the codec. Not public API: it pins this package's exact version.
export { firstHole, strayKey, tagFor } from './format/classify';
export { readSettings, type Settings } from './options';
export { fromText } from './read/decode';
export { toText } from './write/encode';
export { type Watcher } from './watcher';
