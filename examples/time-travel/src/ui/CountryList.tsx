import { useMemo, type CSSProperties } from 'react';
import { useAppSelector } from '../store/hooks';
import { groupsOf } from '../views/groups';
import type { Matches } from '../views/search';
import { CountryGroup } from './CountryGroup';
import './countries.css';

interface Props {
  matches: Matches;
  /** `undefined` stands for all countries. */
  chosen: string | undefined;
  onChoose(country: string | undefined): void;
}

export function CountryList({ matches, chosen, onChoose }: Props) {
  const { selectGroups, selectTotal } = useMemo(() => groupsOf(matches), [matches]);
  const groups = useAppSelector(selectGroups).toArray();
  const total = useAppSelector(selectTotal);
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
