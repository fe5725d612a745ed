// What each kind of group concludes from its rows. A figure that was not measured is `undefined`.
import { BASELINE } from './selection.mjs';

/** So that one asymptotic win cannot hide losses. */
export const RATIO_CAP = 4;

/** A smaller lead is within the noise between two processes, and repays nothing for certain. */
export const MIN_LEAD = 1.1;

const divide = (a, b) => (a === undefined || b === undefined ? undefined : a / b);

/** The peer with the lowest figure on any of the rows. */
function bestPeer(rows) {
  return rows
    .flatMap((row) => Object.entries(row.values))
    .filter(([library]) => library !== 'keepsake')
    .map(([library, value]) => ({ library, value }))
    .sort((a, b) => a.value - b.value)[0];
}

function geometricMean(numbers) {
  if (numbers.length === 0) return undefined;
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

/** The geometric mean of ratios, each capped. `undefined` if there are none. */
export const scoreOf = (ratios) => geometricMean(ratios.map((ratio) => Math.min(ratio, RATIO_CAP)));

/** Adds each row's ratio (above 1 where Keepsake is fastest), and the score. */
function race(measured, { isScored = () => true }) {
  const rows = measured.map((row) => {
    const peer = bestPeer([row]);
    const ratio = divide(peer?.value, row.values.keepsake);
    const counts = ratio !== undefined && isScored(row);
    return { ...row, fastestPeer: peer?.library, ratio, isScored: counts };
  });
  const ratios = rows.filter((row) => row.isScored).map(({ ratio }) => ratio);
  return { rows, score: scoreOf(ratios) };
}

/** A race, and per kind of key and size: the hits that repay the extra cost of building. */
function payoff(measured, group) {
  const { rows, score } = race(measured, group);
  const withRole = (role) => rows.filter((row) => row.role === role && row.ratio !== undefined);
  const breakEven = withRole('build').flatMap(({ keyKind, size, values }) => {
    const hit = withRole('hit').find((row) => row.keyKind === keyKind && row.size === size);
    if (hit === undefined) return [];
    const extraBuildTime = values.keepsake - values[hit.fastestPeer];
    const savedPerHit = hit.values[hit.fastestPeer] - hit.values.keepsake;
    const lookUps =
      hit.ratio < MIN_LEAD ? 'never' : Math.max(0, Math.ceil(extraBuildTime / savedPerHit));
    return { keyKind, size, extraBuildTime, savedPerHit, lookUps };
  });
  return { rows, score, breakEven };
}

/** Per structure and size: Keepsake's worst way of building beside the best peer's best. */
function memory(rows, { structures }) {
  const sizes = [...new Set(rows.map((row) => row.size))];
  const summary = structures.flatMap((structure) =>
    sizes.flatMap((size) => {
      const builds = rows.filter((row) => row.structure === structure && row.size === size);
      const ours = builds.flatMap((row) => row.values.keepsake ?? []);
      if (ours.length === 0) return [];
      return { structure, size, worst: Math.max(...ours), bestPeer: bestPeer(builds) };
    }),
  );
  return { rows, summary };
}

/** Keepsake against itself: one figure divided by another. */
function quotients(rows, group) {
  const figure = ([name, size]) =>
    rows.find((row) => row.name === name && row.size === size)?.values.keepsake;
  const summary = group.quotients
    .map(({ of, to, ...rest }) => ({ ...rest, value: divide(figure(of), figure(to)) }))
    .filter(({ value }) => value !== undefined);
  return { rows, summary };
}

/** Any group against a commit: each row's ratio (above 1 where it has improved), and their means. */
function comparison(measured) {
  const rows = measured.map((row) => ({
    ...row,
    ratio: divide(row.values[BASELINE], row.values.keepsake),
  }));
  const meanOf = (unit) =>
    geometricMean(rows.filter((row) => row.unit === unit).flatMap((row) => row.ratio ?? []));
  return { rows, speed: meanOf('nanoseconds'), compactness: meanOf('bytes') };
}

export const summarizers = { race, payoff, memory, quotients, comparison };
