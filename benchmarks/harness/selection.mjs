/** The group's selected rows, each at each of its sizes, in the order they are run and shown. */
export function selectCases(group, options) {
  const pattern = new RegExp(options.rows);
  return group.rows
    .filter((row) => pattern.test(row.name))
    .flatMap((row) =>
      (row.sizes ?? options.sizes ?? row.defaultSizes ?? group.sizes).map((size) => ({
        row,
        size,
        unit: row.unit ?? (group.kind === 'memory' ? 'bytes' : 'nanoseconds'),
      })),
    );
}

/** Keepsake again, as its own peer. */
export const TWIN = 'twin';

/** The names of the group's selected libraries. */
export function selectLibraries(group, options) {
  if (options.self) return ['keepsake', TWIN];
  return Object.keys(group.adapters).filter((name) => options.libraries?.includes(name) ?? true);
}
