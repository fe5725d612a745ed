import { memo, type CSSProperties } from 'react';
import { countryName } from '../cities/countries';

interface Props {
  /** Absent for the group of all countries. */
  country?: string;
  size: number;
  isChosen: boolean;
  onChoose(country: string | undefined): void;
}

export const CountryGroup = memo(function CountryGroup({
  country,
  size,
  isChosen,
  onChoose,
}: Props) {
  return (
    <label style={{ '--size': country ? size : 0 } as CSSProperties}>
      <input type="radio" name="country" checked={isChosen} onChange={() => onChoose(country)} />
      <span>{country ? countryName(country) : 'All countries'}</span>{' '}
      <data value={size}>{size.toLocaleString('en')}</data>
    </label>
  );
});
