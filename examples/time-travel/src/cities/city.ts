import type { ImmutableMap } from '@keepsake/map';

export interface City {
  readonly name: string;
  readonly region: string;
  /** An ISO 3166 code, such as `FR`. */
  readonly country: string;
  readonly latitude: number;
  readonly longitude: number;
}

export type Field = keyof City;
export type Value = City[Field];

export type CityId = number;

/** One whole version of the table. Versions share all but the cities that differ. */
export type Cities = ImmutableMap<CityId, City>;
