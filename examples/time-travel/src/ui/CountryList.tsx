import type { CSSProperties } from 'react';
import { useAppSelector } from '../store/hooks';
import { selectGroups } from '../views/groups';
import { CountryGroup } from './CountryGroup';
import './countries.css';

interface Props {
  /** The search, folded. */
  phrase: string;
  /** `undefined` stands for all countries. */
  chosen: string | undefined;
  onChoose(country: string | undefined): void;
}

export function CountryList({ phrase, chosen, onChoose }: Props) {
  const groups = useAppSelector((root) => selectGroups(root, phrase)).toArray();
  const total = groups.reduce((sum, { size }) => sum + size, 0);
  // The chosen country stays listed when nothing in it matches.
  if (chosen && !groups.some(({ country }) => country === chosen))
    groups.unshift({ country: chosen, size: 0 });
  const most = Math.max(1, ...groups.map(({ size }) => size));

  return (
    <section className="countries card">
      <div className="card-head">
        <h2>Countries</h2>
      </div>
      <div role="radiogroup" aria-label="Countries" style={{ '--most': most } as CSSProperties}>
        <CountryGroup size={total} isChosen={!chosen} onChoose={onChoose} />
        {groups.map(({ country, size }) => (
          <CountryGroup
            key={country}
            country={country}
            size={size}
            isChosen={country === chosen}
            onChoose={onChoose}
          />
        ))}
      </div>
    </section>
  );
}
