import type { EntityState } from '@keepsake/redux';

export type CityId = number;

export interface City {
  readonly id: CityId;
  readonly name: string;
  readonly region: string;
  /** An ISO 3166 code, such as `FR`. */
  readonly country: string;
  readonly latitude: number;
  readonly longitude: number;
}

export type Field = Exclude<keyof City, 'id'>;
export type Value = City[Field];

/** One whole version of the table. Versions share all but the cities that differ. */
export type Table = EntityState<City, CityId>;
export type Cities = Table['entities'];
