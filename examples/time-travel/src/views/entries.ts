import { derive } from '@keepsake/derive';
import type { City, CityId } from '../cities/city';
import { countryName } from '../cities/countries';
import { fold } from '../cities/fold';
import { selectOriginal, selectPresent } from '../store/selectors';

/** A city, with what searching, sorting and drawing it need. */
export interface Entry {
  readonly id: CityId;
  readonly city: City;
  readonly original: City;
  /** The city's own, repeated here so that a scan of every entry need not visit every city too. */
  readonly country: string;
  /** The folded name. */
  readonly name: string;
  /** The folded words that find it, its unedited ones too: a row stays found as it is renamed. */
  readonly text: string;
}

function textOf({ name, region, country }: City): string {
  return fold(`${name} ${region} ${countryName(country)}`);
}

/** Every search builds on this view, so a city's text is worked out only when it changes. */
export const entries = derive(selectPresent).join(
  selectOriginal,
  ({ id }) => id,
  (city, original = city): Entry => ({
    id: city.id,
    city,
    original,
    country: city.country,
    name: fold(city.name),
    text: city === original ? textOf(city) : `${textOf(city)} ${textOf(original)}`,
  }),
);
