/** Why a journal cannot be opened or written. The storage's and the codec's errors pass as they are. */
export class JournalError extends Error {
  override readonly name = 'JournalError';

  constructor(
    /**
     * - `'damaged'`: an item is missing or fails its checksum, or a change will not replay.
     * - `'newer-version'`: a later version of the application, or of the format, wrote it.
     * - `'conflict'`: another writer, such as a second tab, has written under this key.
     * - `'closed'`: the journal was closed.
     */
    readonly code: 'damaged' | 'newer-version' | 'conflict' | 'closed',
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

export function hasCode(error: unknown, code: JournalError['code']): error is JournalError {
  return error instanceof JournalError && error.code === code;
}
