// The tables that an application's life is raced on. Each says what the application's selectors read,
// and has in `edits` a new value for each of the fields that they depend on.
import { inOrder, issues, OWNERS } from './issues.mjs';
import { range } from './keys.mjs';

export const issueTable = {
  name: 'issues',
  rows: async (count) => issues(count),
  isShown: (issue) => issue.open,
  compare: inOrder,
  groupOf: (issue) => issue.owner,
  amountOf: (issue) => issue.priority,
  matches: (issue, text) => issue.title.toLowerCase().includes(text),
  typed: '4217',
  edits: {
    priority: (old, random) => (old + 1 + random(999)) % 1000,
    owner: (old, random) => (old + 1 + random(OWNERS - 1)) % OWNERS,
    open: (old) => !old,
  },
};

const COUNTRIES = ['BR', 'DE', 'FR', 'IN', 'IT', 'MX', 'US'];

/** By their count, since the file takes long to parse. */
const cityRows = new Map();

export const cityTable = {
  name: 'cities',
  /** Evenly spread over the file, which is in order of country. */
  async rows(count) {
    if (!cityRows.has(count)) {
      const cities = (await import('./cities.mjs')).readCities();
      const cityAt = (position) => cities[Math.floor((position * cities.length) / count)];
      cityRows.set(
        count,
        range(count).map((position) => ({ id: `city-${position}`, ...cityAt(position) })),
      );
    }
    return cityRows.get(count);
  },
  isShown: (city) => Number(city.lat) > 0,
  compare: (a, b) => ((a.name === b.name ? a.id < b.id : a.name < b.name) ? -1 : 1),
  groupOf: (city) => city.country,
  amountOf: (city) => city.name.length,
  matches: (city, text) => city.name.toLowerCase().includes(text),
  typed: 'sant',
  edits: {
    name: (old, random) => `${(10 + random(26)).toString(36).toUpperCase()}${old.slice(1, 30)}a`,
    country: (old, random) =>
      COUNTRIES.filter((code) => code !== old)[random(COUNTRIES.length - 1)],
    lat: (old) => (old.startsWith('-') ? old.slice(1) : `-${old}`),
  },
};
