// Each group has a selector of its own. One that is made from the group's view alone is called only
// when that group changes. Any other, such as a `join` or a hand-written function, may read anything
// in the state. Call that *open*: it is asked at every call, and mostly answers from memory.
import { ABSENT } from '@keepsake/core/internal';
import { ImmutableMap } from '@keepsake/map';
import { follow, type Source } from './follow';
import { putMapped } from './operators/map-values';
import { reuseIfIdenticalInside } from './reuse';
import { canRemember, originOf, toSelector, type Origin, type Selector } from './selectors';
import { type Table } from './tables';

interface Group {
  readonly name: unknown;
  readonly members: Source;
  readonly select: Selector;
}

interface Mapped {
  readonly groups: ImmutableMap<unknown, Group>;
  readonly open: ImmutableMap<unknown, Group>;
  /** An open group's result in here may be out of date. */
  readonly results: Table;
}

const NOTHING: Mapped = {
  groups: ImmutableMap.empty(),
  open: ImmutableMap.empty(),
  results: ImmutableMap.empty() as unknown as Table,
};

/** The source and the origin of the view that maps the groups of `source`. */
export function mapGroups(
  source: Source,
  origin: Origin,
  build: (members: Source, name: unknown) => unknown,
): [Source, Origin] {
  let hasOpenGroups = false;
  /** The state of the call in progress. */
  let current: unknown;

  function newGroup(name: unknown): Group {
    const members: Source = (state) =>
      (source(state).get(name) as Table | undefined) ?? NOTHING.results;
    return { name, members, select: toSelector('mapGroups', build(members, name)) };
  }

  /** Brings the group `name` up to date. `last` lends its selector, if it has one for that very name. */
  function withGroup({ groups, open, results }: Mapped, name: unknown, last: Mapped): Mapped {
    const known = last.groups.get(name);
    const group = known && Object.is(known.name, name) ? known : newGroup(name);
    const result = group.select(current);
    const isOpen = originOf(group.select) !== group.members;
    hasOpenGroups ||= isOpen;
    return {
      groups: groups.set(name, group),
      open: isOpen ? open.set(name, group) : open,
      results: putMapped(results, name, result),
    };
  }

  function withoutGroup({ groups, open, results }: Mapped, name: unknown): Mapped {
    return { groups: groups.delete(name), open: open.delete(name), results: results.delete(name) };
  }

  const mappedOf = follow<Mapped>({
    build(input, last = NOTHING) {
      const mapped = input.reduce((soFar, _, name) => withGroup(soFar, name, last), NOTHING);
      return { ...mapped, results: reuseIfIdenticalInside(last.results, mapped.results) };
    },
    update: (kept, changes) =>
      changes.reduce(
        (soFar, { key, after }) =>
          after === ABSENT ? withoutGroup(soFar, key) : withGroup(soFar, key, kept),
        kept,
      ),
  });

  // With open groups, the map of groups does not settle the result. So that is remembered by state.
  const byState = new WeakMap<object, { readonly mapped: Mapped; readonly results: Table }>();
  let latest: Table | undefined;

  function withOpenResults(mapped: Mapped, state: unknown): Table {
    const known = canRemember(state) ? byState.get(state) : undefined;
    const start = known?.mapped === mapped ? known.results : mapped.results;
    const fresh = mapped.open.reduce(
      (soFar, group) => putMapped(soFar, group.name, group.select(state)),
      start,
    );
    if (fresh === known?.results) return (latest = fresh);
    const results = (latest = reuseIfIdenticalInside(latest, fresh));
    if (canRemember(state)) byState.set(state, { mapped, results });
    return results;
  }

  function select(state: unknown): Table {
    const outer = current;
    current = state;
    try {
      const mapped = mappedOf(source(state));
      return mapped.open.isEmpty ? mapped.results : withOpenResults(mapped, state);
    } finally {
      current = outer;
    }
  }

  return [select, () => (hasOpenGroups ? undefined : origin())];
}
