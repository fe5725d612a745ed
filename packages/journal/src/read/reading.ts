import { hasCode, type JournalError } from '../error';
import { FORMAT } from '../storage/frame';
import { type Items } from '../storage/items';

/** One pass over a journal's items. It goes on past damage, and remembers the first. */
export class Reading {
  damage: JournalError | undefined;

  constructor(readonly items: Items) {}

  /** The body of what was found for the item `name`, or `undefined` if it is damaged. */
  bodyOf(name: string, found: unknown, format = FORMAT): string | undefined {
    try {
      return this.items.bodyOf(name, found, format);
    } catch (error) {
      return this.note(error);
    }
  }

  /** Any error but damage is thrown again. */
  note(error: unknown): undefined {
    if (!hasCode(error, 'damaged')) throw error;
    this.damage ??= error;
    return undefined;
  }
}
