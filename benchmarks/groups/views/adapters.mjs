import { byId, inOrder, owners } from '../../data/issues.mjs';

const isOpen = (row) => row.open;
const priorityOf = (row) => row.priority;
const summaryOf = (row) => ({ id: row.id, priority: row.priority });
const withOwner = (row, owner) => ({ id: row.id, name: owner.name });
const totalOf = (rows) => rows.reduce((total, row) => total + row.priority, 0);

function countsOf(rows) {
  const counts = new Map();
  rows.forEach(({ owner }) => counts.set(owner, (counts.get(owner) ?? 0) + 1));
  return counts;
}

/** The same lines of text for the same result, however a library holds it. */
const digestWith = (listOf) => (operator, result) => {
  if (typeof result === 'number') return [result];
  if (operator === 'countBy') return listOf(result).map(String).sort();
  const line = ({ id, priority, name }) => `${id} ${name ?? priority}`;
  if (operator === 'sort') return listOf(result).map(line);
  const rows = operator.startsWith('group') ? listOf(result).flatMap(listOf) : listOf(result);
  return rows.map(line).sort();
};

async function collections() {
  const { ImmutableMap } = await import('@keepsake/map');
  const people = ImmutableMap.from(byId(owners()));
  return {
    stateOf: (rows) => ({ rows: ImmutableMap.from(byId(rows)), owners: people }),
    digest: digestWith((collection) => [...collection.values()]),
  };
}

async function keepsake() {
  const { derive } = await import('@keepsake/derive');
  const shared = await collections();
  const reused = (operator) => operator(derive((state) => state.rows));
  return {
    ...shared,
    reused,
    afresh: (operator) => (state) => reused(operator)(state),
    watch(operator, rows, writes) {
      const view = reused(operator);
      let state = shared.stateOf(rows);
      return (i) => view((state = { ...state, rows: state.rows.set(writes[i].id, writes[i]) }));
    },
    filter: (view) => view.filter(isOpen),
    mapValues: (view) => view.mapValues(summaryOf),
    groupBy: (view) => view.groupBy((row) => row.owner),
    groupByEach: (view) => view.groupByEach((row) => row.labels),
    countBy: (view) => view.countBy((row) => row.owner),
    join: (view) =>
      view.join(
        (state) => state.owners,
        (row) => row.owner,
        withOwner,
      ),
    sort: (view) => view.sort((a, b) => a.priority - b.priority),
    sum: (view) => view.sum(priorityOf),
    fold: (view) =>
      view.fold({
        initial: 0,
        add: (total, row) => total + row.priority,
        remove: (total, row) => total - row.priority,
      }),
  };
}

async function bulk() {
  const { ImmutableList } = await import('@keepsake/list');
  const { ImmutableMap } = await import('@keepsake/map');
  const grouped = (groupsOf) => (state) => {
    const groups = new Map();
    state.rows.forEach((row, id) => {
      for (const name of groupsOf(row)) {
        if (!groups.has(name)) groups.set(name, []);
        groups.get(name).push([id, row]);
      }
    });
    return ImmutableMap.from(groups).mapValues((entries) => ImmutableMap.from(entries));
  };
  return {
    ...(await collections()),
    afresh: (select) => select,
    reused: (select) => select,
    filter: ({ rows }) => rows.filter(isOpen),
    mapValues: ({ rows }) => rows.mapValues(summaryOf),
    groupBy: grouped((row) => [row.owner]),
    groupByEach: grouped((row) => row.labels),
    countBy: ({ rows }) => ImmutableMap.from(countsOf(rows)),
    join: ({ rows, owners }) => rows.mapValues((row) => withOwner(row, owners.get(row.owner))),
    sort: ({ rows }) => ImmutableList.from(rows.values()).sort(inOrder),
    sum: ({ rows }) => totalOf(rows),
    fold: ({ rows }) => totalOf(rows),
  };
}

/** It reads an array of the rows, which is quicker than any table. */
async function createSelector() {
  const toolkit = await import('@reduxjs/toolkit');
  const people = owners();
  const grouped = (groupsOf) => (rows) => {
    const groups = {};
    for (const row of rows) for (const name of groupsOf(row)) (groups[name] ??= []).push(row);
    return groups;
  };
  return {
    linear: ['watch'],
    digest: digestWith(Object.values),
    watch(compute, rows, writes) {
      const memoize = toolkit.lruMemoize;
      const devModeChecks = { inputStabilityCheck: 'never', identityFunctionCheck: 'never' };
      const options = { memoize, argsMemoize: memoize, devModeChecks };
      const select = toolkit.createSelector([(state) => state.rows], compute, options);
      const states = writes.map((next) => ({
        rows: rows.map((row) => (row.id === next.id ? next : row)),
      }));
      return (i) => select(states[i]);
    },
    filter: (rows) => rows.filter(isOpen),
    mapValues: (rows) => rows.map(summaryOf),
    groupBy: grouped((row) => [row.owner]),
    groupByEach: grouped((row) => row.labels),
    countBy(rows) {
      const counts = {};
      for (const { owner } of rows) counts[owner] = (counts[owner] ?? 0) + 1;
      return counts;
    },
    join: (rows) => rows.map((row) => withOwner(row, people[row.owner])),
    sort: (rows) => rows.toSorted(inOrder),
    sum: totalOf,
    fold: totalOf,
  };
}

/** Its groups hold only aggregates, and it has no fold, so it sits those rows out. */
async function tanstack() {
  const db = await import('@tanstack/db');
  function collectionOf(rows) {
    let feed;
    const collection = db.createCollection({
      getKey: (row) => row.id,
      startSync: true,
      sync: { rowUpdateMode: 'full', sync: (given) => void (feed = given) },
    });
    const put = (type, values) => {
      feed.begin();
      for (const value of values) feed.write({ type, value });
      feed.commit();
    };
    put('insert', rows);
    feed.markReady();
    return { collection, put };
  }
  const digest = digestWith((live) => live.toArray);
  return {
    digest: (operator, live) => digest(operator, operator === 'sum' ? live.toArray[0].total : live),
    watch(operator, rows, writes) {
      const { collection, put } = collectionOf(rows);
      const query = (q) => operator(q.from({ row: collection }));
      const live = db.createLiveQueryCollection({ query, startSync: true, gcTime: 0 });
      return (i) => (put('update', [writes[i]]), live);
    },
    filter: (q) => q.where(({ row }) => db.eq(row.open, true)),
    mapValues: (q) => q.select(({ row }) => summaryOf(row)),
    join: (q) =>
      q
        .join({ owner: collectionOf(owners()).collection }, ({ row, owner }) =>
          db.eq(row.owner, owner.id),
        )
        .select(({ row, owner }) => withOwner(row, owner)),
    sort: (q) =>
      q.orderBy(({ row }) => row.priority).orderBy(({ row }) => row.id, { stringSort: 'lexical' }),
    sum: (q) => q.select(({ row }) => ({ total: db.sum(row.priority) })),
  };
}

export const adapters = { keepsake, createSelector, tanstack, bulk };
