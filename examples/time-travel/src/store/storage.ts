import { Timeline } from '@keepsake/state';
import type { Cities } from '../cities/city';
import { historyFromText, historyToText } from './history-text';
import type { Saving } from './saving';

const KEY = 'keepsake-time-travel';

/** The stored history, or a new one if there is none that can be read. */
export function restore(original: Cities): { history: Timeline<Cities>; saving: Saving } {
  try {
    const text = localStorage.getItem(KEY);
    const history = text === null ? Timeline.of(original) : historyFromText(text, original);
    return { history, saving: { status: 'saved' } };
  } catch (error) {
    const saving: Saving = { status: 'unreadable', reason: messageOf(error) };
    return { history: Timeline.of(original), saving };
  }
}

export function save(history: Timeline<Cities>): Saving {
  try {
    localStorage.setItem(KEY, historyToText(history));
    return { status: 'saved' };
  } catch (error) {
    return { status: 'failed', reason: messageOf(error) };
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
