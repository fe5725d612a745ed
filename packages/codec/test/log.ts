import {
  fromText,
  Ownership,
  readSettings,
  RecordReader,
  toChunks,
  writeRecord,
} from '@keepsake/codec/internal';
import { finish } from '../src/write/output';

const watcher = { object() {}, key() {} };

/** A snapshot of `first`, with the writer and the reader of its records. `state` is the reader's. */
export function logOf(first, { replacesMostlyNew = true, maxWork = 2 ** 24 } = {}) {
  const settings = readSettings('log', { formatVersion: 2, maxWork });
  const snapshot = finish(toChunks(first, settings)).chunks.join('');
  const reader = new RecordReader(settings, watcher, snapshot.length);
  const rules = { watcher, replacesMostlyNew, ownership: new Ownership(), drop() {} };
  let saved = first;
  const log = {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    state: fromText(snapshot, settings) as any,
    read: (text: string) => (log.state = reader.apply(log.state, text)),
    write(state) {
      const record = finish(
        writeRecord(saved, state, settings, { ...rules, isOpaque: () => false }),
      );
      saved = state;
      return { text: record.chunks.join(''), work: record.work };
    },
    /** Writes a record and reads it. `spent` is the work that the reader was charged. */
    save(state) {
      const { text, work } = log.write(state);
      const allowed = reader['allowance'] + 128 * text.length;
      log.read(text);
      return { text, work, spent: allowed - reader['allowance'] };
    },
  };
  return log;
}
