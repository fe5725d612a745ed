// In Chromium, harness/chromium/bundle.mjs puts the rows inline. Only a group that needs them loads this.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The places in the root's `cities.json`, which is from GeoNames, under CC BY 4.0. */
export const readCities = () =>
  JSON.parse(readFileSync(createRequire(import.meta.url).resolve('cities.json'), 'utf8'));
