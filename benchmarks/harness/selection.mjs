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

/** Keepsake as it was at the commit that `--against` names. */
export const BASELINE = 'baseline';

/** The names of the group's selected libraries. */
export function selectLibraries(group, options) {
  if (options.self) return ['keepsake', TWIN];
  const names = Object.keys(group.adapters);
  const listed = names.filter((name) => options.libraries?.includes(name));
  if (options.against) return [...new Set(['keepsake', BASELINE, ...listed])];
  return options.libraries ? listed : names;
}
