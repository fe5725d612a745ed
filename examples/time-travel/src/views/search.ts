import type { Entry } from './entries';

type Test = (entry: Entry) => boolean;

/** Whether a city has every word of the folded `phrase` in its name, region or country. */
export function matching(phrase: string): Test {
  const words = phrase.split(' ');
  // A loop, since `every` would make a closure for each of the cities.
  return ({ text }) => {
    for (const word of words) if (!text.includes(word)) return false;
    return true;
  };
}

/** From the best match to the worst. */
export const RANKS = [0, 1, 2, 3, 4];

/** For `bern`: Bern, then Bernau, then Saint-Bernard, then the towns in the canton of Bern. */
export function ranking(phrase: string): (entry: Entry) => number {
  const words = phrase.split(' ');
  const padded = ` ${phrase} `;
  return ({ name }) => {
    if (name.startsWith(phrase)) return name === phrase ? 0 : 1;
    if (name.length < phrase.length && padded.includes(` ${name} `)) return 2; // Paris, for `france paris`.
    return words.some((word) => name.includes(word)) ? 3 : 4;
  };
}
