import { createSelector } from '@reduxjs/toolkit';
import { compareBy, derive } from '@keepsake/collections';
import type { FrozenMap, ImmutableList, ImmutableMap } from '@keepsake/collections';
import type { ImmutableSet, ImmutableSortedMap } from '@keepsake/collections';
import { typeOf } from './assertions';

type Bug = { kind: 'bug'; severity: number; labels: ImmutableSet<string>; owner?: string };
type Issue = Bug | { kind: 'idea' };
interface Root {
  byId: ImmutableMap<number, Issue>;
  byDay: ImmutableSortedMap<Date, number>;
  users: FrozenMap<string, { name: string }>;
}
declare const root: Root;

const bugs = derive((state: Root) => state.byId).filter((issue) => issue.kind === 'bug');
typeOf(bugs(root)).is<ImmutableMap<number, Bug>>();
typeOf(bugs.sort(compareBy((bug) => bug.severity))(root)).is<ImmutableList<Bug>>();
const counts = bugs.groupByEach((bug) => bug.labels).mapValues((group) => group.size);
typeOf(counts(root)).is<ImmutableMap<string, number>>();
const names = bugs.join(
  (state) => state.users,
  (bug) => bug.owner,
  (_, user) => user?.name,
);
typeOf(names(root)).is<ImmutableMap<number, string | undefined>>();
typeOf(bugs.fold({ initial: 0n, add: (n) => n + 1n, remove: (n) => n - 1n })(root)).is<bigint>();

const years = derive((state: Root) => state.byDay).groupBy((_, day) => day.getFullYear());
typeOf(years(root)).is<ImmutableMap<number, ImmutableSortedMap<Date, number>>>();
const mean = createSelector([bugs.sum((bug) => bug.severity), bugs], (sum, all) => sum / all.size);
typeOf(mean(root)).is<number>();

// @ts-expect-error: only a map can be viewed
derive((state: Root) => [...state.byId]);
// @ts-expect-error: a string is not a list of groups
bugs.groupByEach((bug) => bug.kind);
bugs.join(
  (state) => state.users,
  // @ts-expect-error: the other map has other keys
  (bug) => bug.severity,
  Number,
);

typeOf(bugs.countBy((bug) => bug.severity)(root)).is<ImmutableMap<number, number>>();
const bySeverity = compareBy((bug: Bug) => bug.severity);
const queues = bugs.groupBy((bug) => bug.owner).mapGroups((group) => group.sort(bySeverity));
typeOf(queues(root)).is<ImmutableMap<string | undefined, ImmutableList<Bug>>>();
const totals = bugs
  .groupByEach((bug) => bug.labels)
  .mapGroups((group, label) => group.sum(() => label.length));
typeOf(totals(root)).is<ImmutableMap<string, number>>();

const sorted = bugs.sort(bySeverity);
typeOf(sorted.keys().slice(0, 5)(root)).is<ImmutableList<number>>();
const found = sorted.withArguments((all, text: string) =>
  all.filter((bug) => bug.labels.has(text)).slice(0, 50),
);
typeOf(found).is<(state: Root, text: string) => ImmutableList<Bug>>();
const ideas = derive((state: Root) => state.byId)
  .sort(() => 0)
  .filter((issue) => issue.kind === 'idea');
typeOf(ideas(root)).is<ImmutableList<{ kind: 'idea' }>>();
const weights = bugs
  .groupBy((bug) => bug.owner)
  .withArguments((groups, by: number) => groups.mapGroups((group) => group.sum(() => by)));
typeOf(weights(root, 2)).is<ImmutableMap<string | undefined, number>>();

void (bugs.sort(bySeverity) satisfies (state: Root) => ImmutableList<Bug>);
// @ts-expect-error: the text is missing
found(root);
// @ts-expect-error: only groups can be mapped
bugs.mapGroups((group: unknown) => group);
// @ts-expect-error: `build` returns a selector, and not a result
bugs.withArguments((all, id: number) => all(root).get(id));
