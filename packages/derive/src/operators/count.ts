import { ABSENT } from '@keepsake/core/internal';
import { ImmutableMap } from '@keepsake/map';
import { type Operator } from '../follow';
import { hasEquals, reuseIfIdenticalInside, reuseIfInterchangeable } from '../reuse';
import { behind, forEachPassing, type Sieve } from '../sieve';
import { put, type Fn, type Table } from '../tables';

interface Counted {
  readonly counts: Table;
  /**
   * Whether a group's entries give names that are equal but differ, as two versions of a user with
   * one id do. The group has the name that its first entry gives, and only a scan can find that.
   */
  readonly hasRivalNames: boolean;
}

interface Tally {
  readonly name: unknown;
  count: number;
}

export function countBy(keyOf: Fn, sieve: Sieve | undefined): Operator<Counted> {
  return behind<Counted>(sieve, {
    build(input, last) {
      // A native map finds a primitive sooner, but it does not know `equals`.
      const plain = new Map<unknown, Tally>();
      const byEquals = ImmutableMap.builder<unknown, Tally>();
      let hasRivalNames = false;
      forEachPassing(input, sieve, (value, key) => {
        const name = keyOf(value, key);
        const tallies = hasEquals(name) ? byEquals : plain;
        const tally = tallies.get(name);
        if (!tally) return void tallies.set(name, { name, count: 1 });
        tally.count++;
        hasRivalNames ||= areRivals(tally.name, name);
      });
      const counts = ImmutableMap.builder<unknown, number>();
      for (const { name, count } of [...plain.values(), ...byEquals.values()])
        counts.set(reuseIfInterchangeable(last?.counts.getKey(name), name), count);
      return {
        counts: reuseIfIdenticalInside(last?.counts, counts.seal() as unknown as Table),
        hasRivalNames,
      };
    },

    update(kept, changes) {
      if (kept.hasRivalNames) return undefined;
      let { counts } = kept;
      for (const { key, before, after } of changes) {
        const oldName = before === ABSENT ? ABSENT : keyOf(before, key);
        const name = after === ABSENT ? ABSENT : keyOf(after, key);
        if (oldName === name) continue;
        // Adding first keeps a group, and the object that names it, when its only entry is edited.
        if (name !== ABSENT) {
          const count = counts.get(name, 0) as number;
          if (count > 0 && hasEquals(name) && areRivals(counts.getKey(name), name))
            return undefined;
          counts = counts.set(name, count + 1);
        }
        if (oldName !== ABSENT) {
          const count = counts.get(oldName, 0) as number;
          // A name that goes by identity, such as an array, is new at each call and finds no group.
          if (count === 0) return undefined;
          counts = put(counts, oldName, count > 1 ? count - 1 : ABSENT);
        }
      }
      return { counts: reuseIfIdenticalInside(kept.counts, counts), hasRivalNames: false };
    },
  });
}

function areRivals(first: unknown, name: unknown): boolean {
  return hasEquals(name) && reuseIfInterchangeable(first, name) !== first;
}
