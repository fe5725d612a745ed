// Which earlier result should a new input's result be worked out from? With one store it is the latest.
// When several stores, or several boards in one store, share a view, it is the latest of that store.
// A view is not told who is calling, so it keeps a few starting points, and picks the nearest.
//
//   1. A small edit replaces the point that it started from. So one store leaves one point.
//   2. A larger difference may come from another store, so the old point stays, as a spare.
//   3. Only the latest point is held strongly. The others go when their inputs do.
//
// These choices decide only how much work is done. Every starting point leads to the same result.
import { ABSENT, haveSameKeyRule } from '@keepsake/core/internal';
import { changesBetween, changesIfRelated, type Change } from './changes';
import { type Table } from './tables';

/** The most changes that count as a small edit. One edit often makes a few in a map of groups. */
const SMALL_EDIT = 4;
/** The most points besides the latest. Each costs a few look-ups on an edit of several entries. */
const MAX_PARKED = 31;
/** The same without `WeakRef`, where each point keeps a whole map alive. */
const MAX_PARKED_STRONGLY = 3;
/** The most spares, so that a run of large edits or undos in one store does not evict the other stores. */
const MAX_SPARES = 3;
/** With four landmarks, a store can edit one of them and still be recognised. */
const LANDMARKS = 4;

const NONE: readonly never[] = [];

/** A key under which a point differed from an input that was not its own. */
interface Landmark {
  readonly key: unknown;
  readonly isInOther: boolean;
}

interface Reference<Target> {
  deref(): Target | undefined;
}

/** An input that a view has seen, and what it made of it. */
export class Visit<Kept> {
  /** A few look-ups of these keys turn away another store's input, where a diff could be long. */
  landmarks: readonly Landmark[] = NONE;
  /** Whether no store is known to be here. */
  isSpare = false;
  reference: Reference<Visit<Kept>> | undefined = undefined;

  constructor(
    readonly input: Table,
    readonly other: Table | undefined,
    readonly kept: Kept,
  ) {}
}

/** The changes that lead from an earlier visit to a new input. */
export interface Route<Kept> {
  readonly from: Visit<Kept>;
  readonly changes: readonly Change[];
  readonly otherChanges: readonly Change[];
}

export class StartingPoints<Kept> {
  latest: Visit<Kept> | undefined = undefined;
  /** The other points, most recently used first. */
  private parked: readonly Reference<Visit<Kept>>[] = NONE;

  /** The shortest route that is found to these inputs, or `undefined` if no point is related to them. */
  routeTo(input: Table, other: Table | undefined): Route<Kept> | undefined {
    const { latest } = this;
    if (!latest) return undefined;
    if (this.parked.length === 0) return routeFrom(latest, input, other);
    const isLatestLikely = agreement(latest, input, other) > 0.5;
    let best = isLatestLikely ? routeFrom(latest, input, other) : undefined;
    if (best && lengthOf(best) <= 1) return best;

    const unlikely = isLatestLikely ? [] : [latest];
    for (const reference of this.parked) {
      const point = reference.deref();
      if (!point) continue;
      const share = agreement(point, input, other);
      if (share <= 0.5) {
        if (share > 0) unlikely.push(point);
        continue;
      }
      const route = routeFrom(point, input, other);
      if (route) best = best ? shorterOf(best, route) : route;
      if (best && lengthOf(best) <= 1) break;
    }
    for (const point of unlikely) best ??= routeFrom(point, input, other);
    return best;
  }

  /** Makes a new visit the latest point. `route` is how it was reached, unless it was built afresh. */
  arriveAt(visit: Visit<Kept>, route: Route<Kept> | undefined): void {
    if (route && lengthOf(route) <= SMALL_EDIT) {
      visit.landmarks = route.from.landmarks;
      if (route.from === this.latest) this.latest = visit;
      else this.switchTo(visit, route.from);
      return;
    }
    if (route) {
      route.from.isSpare = true;
      route.from.landmarks = landmarksAlong(route);
    }
    this.switchTo(visit, undefined);
  }

  /** Makes an earlier visit the latest point: another store is being read, or an edit was undone. */
  returnTo(visit: Visit<Kept>): void {
    visit.isSpare = !visit.reference || !this.parked.includes(visit.reference);
    this.switchTo(visit, visit);
  }

  /** Parks the latest point, and drops `replaced` and whatever is over the limits. */
  private switchTo(visit: Visit<Kept>, replaced: Visit<Kept> | undefined): void {
    const { latest } = this;
    this.latest = visit;
    if (!latest) return;
    const canHoldWeakly = typeof WeakRef === 'function';
    const limit = canHoldWeakly ? MAX_PARKED : MAX_PARKED_STRONGLY;
    const parked = [(latest.reference ??= canHoldWeakly ? new WeakRef(latest) : strongly(latest))];
    let spares = Number(latest.isSpare);
    for (const reference of this.parked) {
      const point = reference.deref();
      if (!point || point === replaced || (point.isSpare && ++spares > MAX_SPARES)) continue;
      if (parked.push(reference) === limit) break;
    }
    this.parked = parked;
  }
}

function strongly<Target>(target: Target): Reference<Target> {
  return { deref: () => target };
}

function lengthOf({ changes, otherChanges }: Route<unknown>): number {
  return changes.length + otherChanges.length;
}

function hasKeyRulesOf(point: Visit<unknown>, input: Table, other: Table | undefined): boolean {
  return haveSameKeyRule(point.input, input) && (!other || haveSameKeyRule(point.other!, other));
}

/** A point that turns out to be unrelated gets landmarks, so that it is turned away sooner next time. */
function routeFrom<Kept>(
  from: Visit<Kept>,
  input: Table,
  other: Table | undefined,
): Route<Kept> | undefined {
  // Checked first, since a landmark must be a key that the point's own comparer accepts.
  if (!hasKeyRulesOf(from, input, other)) return undefined;
  const changes = from.input === input ? NONE : changesIfRelated(from.input, input);
  if (!changes) {
    from.landmarks = firstKeysOf(from.input.size > input.size ? from.input : input);
    return undefined;
  }
  return {
    from,
    changes,
    otherChanges: from.other === other ? NONE : changesBetween(from.other!, other!),
  };
}

/** If the other route is long, its point gets landmarks, so that it is turned away sooner next time. */
function shorterOf<Kept>(a: Route<Kept>, b: Route<Kept>): Route<Kept> {
  const [shorter, longer] = lengthOf(b) < lengthOf(a) ? [b, a] : [a, b];
  if (lengthOf(longer) > SMALL_EDIT) longer.from.landmarks = landmarksAlong(longer);
  return shorter;
}

/** The share of a point's landmarks under which the inputs have the point's values: 1 if it has none. */
function agreement(point: Visit<unknown>, input: Table, other: Table | undefined): number {
  const { landmarks } = point;
  if (landmarks.length === 0) return 1;
  if (!hasKeyRulesOf(point, input, other)) return 0;
  let agreed = 0;
  for (const { key, isInOther } of landmarks) {
    const before = (isInOther ? point.other! : point.input).get(key, ABSENT);
    if (Object.is(before, (isInOther ? other! : input).get(key, ABSENT))) agreed++;
  }
  return agreed / landmarks.length;
}

function landmarksAlong(route: Route<unknown>): Landmark[] {
  const { changes, otherChanges } = route;
  const length = lengthOf(route);
  return Array.from({ length: LANDMARKS }, (_, i) => {
    const at = Math.floor((i * length) / LANDMARKS);
    const isInOther = at >= changes.length;
    return { key: (isInOther ? otherChanges[at - changes.length] : changes[at]).key, isInOther };
  });
}

function firstKeysOf(table: Table): Landmark[] {
  const landmarks: Landmark[] = [];
  table.some((_, key) => landmarks.push({ key, isInOther: false }) === LANDMARKS);
  return landmarks;
}
