export const rowOf = (id: number) => ({ id, n: id, owner: id % 1000, note: '' });

/** Each passes every call of a user's function through `spy`. */
export const operators: [string, (view, spy) => (state) => unknown][] = [
  ['filter', (view, spy) => view.filter((row) => spy(row.n % 2))],
  ['mapValues', (view, spy) => view.mapValues((row) => spy(row.n))],
  ['groupBy', (view, spy) => view.groupBy((row) => spy(row.n % 7))],
  ['groupByEach', (view, spy) => view.groupByEach((row) => spy([row.n % 7, 'all']))],
  [
    'join',
    (view, spy) =>
      view.join(
        (s) => s.owners,
        (row) => spy(row.owner),
        (row, o) => spy(`${row.n} ${o}`),
      ),
  ],
  ['sort', (view, spy) => view.sort((a, b) => spy((a.n % 7) - (b.n % 7)))],
  ['countBy', (view, spy) => view.countBy((row) => spy(row.n % 7))],
  [
    'mapGroups',
    (view, spy) =>
      view.groupBy((row) => row.n % 21).mapGroups((group) => group.sum((row) => spy(row.n))),
  ],
  [
    'sort after filter',
    (view, spy) => view.filter((row) => spy(row.id % 5)).sort((a, b) => spy(a.n - b.n)),
  ],
  [
    'filter after sort',
    (view, spy) =>
      view
        .sort((a, b) => a.n - b.n)
        .filter((row) => spy(row.n % 2))
        .slice(0, 9),
  ],
  [
    'withArguments',
    (view, spy) => {
      const select = view.withArguments((all, by) => all.filter((row) => spy(row.n % by)));
      return (state) => select(state, 2);
    },
  ],
  ['sum', (view, spy) => view.sum((row) => spy(row.n / 10))],
  [
    'fold',
    (view, spy) =>
      view.fold({ initial: 0, add: (t, r) => spy(t + r.n), remove: (t, r) => spy(t - r.n) }),
  ],
];
