import { diff } from '@keepsake/state';
import type { Cities, CityId, Field, Value } from './city';

/** Cities are never added or removed, so this is the only kind of patch operation that occurs. */
export interface Change {
  readonly op: 'replace';
  readonly path: readonly [CityId, Field];
  readonly before: Value;
  readonly after: Value;
}

/** The cells that differ, city by city. It costs what changed: `diff` skips all that is shared. */
export function changesBetween(before: Cities, after: Cities): Change[] {
  return (diff(before, after) as Change[]).sort((a, b) => a.path[0] - b.path[0]);
}
