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

/**
 * A test for each rank, from the best match to the worst. Every city passes exactly one.
 * For `bern`: Bern, then Bernau, then Saint-Bernard, then the towns in the canton of Bern.
 */
export function ranking(phrase: string): Test[] {
  const words = phrase.split(' ');
  const padded = ` ${phrase} `;
  const starts: Test = ({ name }) => name.startsWith(phrase);
  // Paris, for `france paris`.
  const isPart: Test = ({ name }) => name.length < phrase.length && padded.includes(` ${name} `);
  const hasWord: Test = ({ name }) => words.some((word) => name.includes(word));
  return [
    ({ name }) => name === phrase,
    (entry) => entry.name !== phrase && starts(entry),
    isPart,
    (entry) => hasWord(entry) && !starts(entry) && !isPart(entry),
    (entry) => !hasWord(entry) && !isPart(entry),
  ];
}
