import type { Field, Value } from './city';
import { countryName, findCountry } from './countries';

/** How a field is shown, and what may be typed into it. */
interface FieldRules {
  readonly label: string;
  /** What `parse` accepts, as the message for input that it refuses. */
  readonly hint: string;
  /** The value that trimmed `text` stands for, or `undefined` if it is not valid. */
  parse(text: string): Value | undefined;
  show(value: Value): string;
}

const MAX_LENGTH = 100;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;
/** The precision of GeoNames: about a metre. */
const DECIMALS = 5;

function words(label: string, minLength: number): FieldRules {
  return {
    label,
    hint: `${label} must have ${minLength} to ${MAX_LENGTH} characters.`,
    parse: (text) => (text.length >= minLength && text.length <= MAX_LENGTH ? text : undefined),
    show: String,
  };
}

function degrees(label: string, limit: number): FieldRules {
  const show = (value: Value) => Number(value).toFixed(DECIMALS);
  return {
    label,
    hint: `${label} must be a number from -${limit} to ${limit}.`,
    parse(text) {
      if (!DECIMAL.test(text) || Math.abs(Number(text)) > limit) return undefined;
      return Number(show(text)) || 0; // Never -0, which looks like 0 but would count as a change.
    },
    show,
  };
}

export const RULES: Readonly<Record<Field, FieldRules>> = {
  name: words('Name', 1),
  region: words('Region', 0),
  country: {
    label: 'Country',
    hint: 'Country must be an English name or a code, such as France or FR.',
    parse: findCountry,
    show: (code) => countryName(String(code)),
  },
  latitude: degrees('Latitude', 90),
  longitude: degrees('Longitude', 180),
};

/** The fields, in the order of the table's columns. */
export const FIELDS = Object.keys(RULES) as readonly Field[];
