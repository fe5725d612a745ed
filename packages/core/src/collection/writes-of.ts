import { traitsOf, type Writes } from './protocol';

/** For an installed copy whose traits have no `writes`. Its other kinds are written by key. Never add to this. */
const OLDER_KINDS: Readonly<Record<string, Writes>> = {
  ImmutableList: 'index',
  ImmutableArray: 'copy',
  ImmutableStack: 'top',
  ImmutableQueue: 'ends',
  FrozenMap: 'rebuild',
  FrozenSet: 'rebuild',
  Record: 'fixed',
  Tuple: 'fixed',
  Timeline: 'none',
};

/** How a Keepsake value is written to, or `undefined` for any other value. */
export function writesOf(value: unknown): Writes | undefined {
  const traits = traitsOf(value);
  return traits && (traits.writes ?? OLDER_KINDS[traits.kind] ?? 'key');
}
