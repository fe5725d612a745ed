// What a library measures again after the first round.
import { BASELINE } from './selection.mjs';

const BUILDS = ['keepsake', BASELINE];

/** A peer this many times slower than a row's fastest peer does not decide the row's ratio. */
export const CONTENDER_RANGE = 2.5;

/** Whether another round could change what the row concludes. Sizes in bytes do not vary. */
export function deservesAnotherRound({ unit, values }, library) {
  if (unit === 'bytes' || values[library] === undefined) return false;
  if (BUILDS.includes(library)) return true;
  const peers = Object.keys(values).filter((name) => !BUILDS.includes(name));
  return values[library] <= CONTENDER_RANGE * Math.min(...peers.map((name) => values[name]));
}
