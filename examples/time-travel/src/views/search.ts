import type { View } from '@keepsake/derive';
import type { ImmutableMap } from '@keepsake/map';
import type { CityId } from '../cities/city';
import { fold } from '../cities/fold';
import type { Root } from '../store/store';
import { entries, type Entry } from './entries';

export interface Match {
  readonly entry: Entry;
  /** The lower, the better. */
  readonly rank: number;
}

export type Matches = View<Root, ImmutableMap<CityId, Match>>;

const everything: Matches = entries.mapValues((entry) => ({ entry, rank: 0 }));

/** The cities that have every word of `query` in their name, region or country. */
export function search(query: string): Matches {
  const phrase = fold(query);
  if (phrase === '') return everything;
  const words = phrase.split(' ');
  return entries
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .mapValues((entry) => ({ entry, rank: rankOf(entry.name, phrase, words) }));
}

/** For `bern`: Bern, then Bernau, then Saint-Bernard, then the towns in the canton of Bern. */
function rankOf(name: string, phrase: string, words: readonly string[]): number {
  if (name === phrase) return 0;
  if (name.startsWith(phrase)) return 1;
  if (` ${phrase} `.includes(` ${name} `)) return 2; // Paris, for `france paris`.
  return words.some((word) => name.includes(word)) ? 3 : 4;
}
