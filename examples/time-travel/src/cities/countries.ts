import { fold } from './fold';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Codes to which `Intl` gives a name, though they stand for no country. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const english = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const names = new Map<string, string>();

for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
  const name = english.of(code);
  const isRetired = new Intl.Locale(`und-${code}`).region !== code;
  if (name && !isRetired && !NOT_COUNTRIES.includes(code)) names.set(code, name);
}

export function countryName(code: string): string {
  return names.get(code) ?? code;
}

/** The code of the country that has `text` as its code or its English name. */
export function findCountry(text: string): string | undefined {
  const wanted = fold(text);
  return [...names].find((spellings) => spellings.map(fold).includes(wanted))?.[0];
}
