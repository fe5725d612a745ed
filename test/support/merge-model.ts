// Random merges of rows that look alike, held against the law of merging: every change of either
// side is in the result or in `conflicts`, no change lands on another row, and no row appears twice.
import * as keepsake from '@keepsake/collections';

const { mergeVersions, parse, stringify, comparerBy } = keepsake;

// `name` tells the model which row is which. To the merge it is one more field.
const rowOf = (name, hasId) => ({
  ...(hasId && { id: name }),
  name,
  title: `Title of ${name}`,
  note: `Note on ${name}`,
  link: `/${name}`,
  done: false,
  owner: null,
  size: 0,
  kind: 'task',
  open: true,
});
const FIELDS = ['done', 'owner', 'size'];
const nameOf = (row) => (typeof row === 'object' ? row.name : row);
const byName = comparerBy(nameOf);
const reload = (value) => parse(stringify(value));

const sequence = (Kind) => ({ from: (rows) => Kind.from(rows), isOrdered: true, isSequence: true });
const map = (Kind, isOrdered) => ({
  from: (rows) => Kind.from(rows.map((row) => [nameOf(row), row])),
  rowsOf: (container) => [...container.values()],
  isOrdered,
});
const set = (Kind, isOrdered, comparer?) => ({
  from: (rows) => Kind.from(rows, { comparer }),
  reload: comparer && ((container) => Kind.from(reload([...container]), { comparer })),
  isOrdered,
  isSet: true,
  goesByIdentity: !comparer,
});

export const containers = {
  array: sequence(Array),
  list: sequence(keepsake.ImmutableList),
  queue: sequence(keepsake.ImmutableQueue),
  map: map(keepsake.ImmutableMap, false),
  'frozen map': map(keepsake.FrozenMap, false),
  'ordered map': map(keepsake.ImmutableOrderedMap, true),
  set: set(keepsake.ImmutableSet, false),
  'set with a comparer': set(keepsake.ImmutableSet, false, byName),
  'ordered set': set(keepsake.ImmutableOrderedSet, true),
  'ordered set with a comparer': set(keepsake.ImmutableOrderedSet, true, byName),
};
export const rowKinds = ['rows with ids', 'rows without ids', 'strings'];

function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % bound;
  };
}

/** Up to four edits. `newNames` are the rows that this side may add. */
function evolve(base, random, actions, make, newNames) {
  const rows = base.slice();
  for (let steps = 1 + random(4); steps > 0; steps--) {
    const action = rows.length === 0 ? 'add' : actions[random(actions.length)];
    const at = random(rows.length || 1);
    if (action === 'add') {
      const name = newNames[random(newNames.length)];
      if (actions.includes('add') && !rows.some((row) => nameOf(row) === name))
        rows.splice(random(2) ? rows.length : at, 0, make(name));
    } else if (action === 'edit') {
      rows[at] = { ...rows[at], [FIELDS[random(3)]]: 1 + random(2) };
    } else if (action === 'swap') {
      const other = random(rows.length);
      [rows[at], rows[other]] = [rows[other], rows[at]];
    } else {
      const [row] = rows.splice(at, 1);
      if (action === 'move') rows.splice(random(rows.length + 1), 0, row);
    }
  }
  return rows;
}

/** Makes one random merge, and throws if it breaks the law. */
export function checkMerge(containerName, rowKind, seed) {
  const random = seeded(seed);
  const container = containers[containerName];
  const make = (name) => (rowKind === 'strings' ? name : rowOf(name, rowKind === 'rows with ids'));
  const isGuessed = container.isSequence && rowKind !== 'rows with ids';
  const canEdit = rowKind !== 'strings' && !container.goesByIdentity;
  // Without ids, a removal beside an addition is just what a renaming looks like, and a row that is
  // both moved and edited is just what a new one looks like. So one side does not do both.
  const actionsOf = () =>
    (isGuessed
      ? [
          ['edit', 'remove'],
          ['edit', 'add'],
          ['move', 'swap', 'remove'],
          ['move', 'swap', 'add'],
        ][random(4)]
      : ['edit', 'edit', 'remove', 'add', 'move', 'swap']
    ).filter((action) => canEdit || action !== 'edit');

  const base = Array.from({ length: 1 + random(8) }, (_, i) => make(`r${i}`));
  const shared = isGuessed ? [] : ['n1', 'n2'];
  const mine = evolve(base, random, actionsOf(), make, ['m1', 'm2', ...shared]);
  const theirs = evolve(base, random, actionsOf(), make, ['t1', 't2', ...shared]);
  const versions = [base, mine, theirs].map((rows) => container.from(rows));
  const reloaded = random(4);
  if (reloaded < 3) versions[reloaded] = (container.reload ?? reload)(versions[reloaded]);
  const policy = ['mine', 'theirs', 'either'][random(3)];
  const choices: string[] = [];
  const { state, conflicts } = mergeVersions(versions[0], versions[1], versions[2], () => {
    choices.push(policy === 'either' ? ['mine', 'theirs'][random(2)] : policy);
    return choices.at(-1) as 'mine';
  });
  const result = container.rowsOf?.(state) ?? [...state];

  const listed = conflicts.map(({ path, ...sides }, i) => ({
    choice: choices[i],
    field: path[1],
    names: !container.isSequence
      ? [nameOf(path[0])]
      : path.length > 1
        ? [nameOf(base[path[0] as number])]
        : Object.values(sides).flat().map(nameOf),
  }));
  const problem = brokenLaw({ base, mine, theirs }, result, listed, container);
  if (!problem) return;
  const shown = Object.entries({ base, mine, theirs, result }).map(
    ([side, rows]) => `${side}: ${rows.map(show).join(' ')}`,
  );
  const details = JSON.stringify({ containerName, rowKind, seed, reloaded, listed });
  throw new Error([problem, ...shown, details].join('\n'));
}

const show = (row) =>
  typeof row === 'string' ? row : `${row.name}(${FIELDS.map((field) => Number(row[field]))})`;

function brokenLaw(sides, result, listed, container) {
  const { base, mine, theirs } = sides;
  const find = (rows, name) => rows.find((row) => nameOf(row) === name);
  const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const names = new Set([base, mine, theirs, result].flat().map(nameOf));
  if (new Set(result.map(nameOf)).size < result.length) return 'A row appears twice';
  const isReordered = (side) =>
    container.isOrdered && !isSame(commonNames(side, base), commonNames(base, side));
  const hasMoves = isReordered(mine) || isReordered(theirs);

  for (const name of names) {
    const [old, my, their, got] = [base, mine, theirs, result].map((rows) => find(rows, name));
    const about = listed.filter((conflict) => conflict.names.includes(name));
    const whole = about.find(({ field }) => field === undefined);
    if (!old && !my && !their) return `${name} came from nowhere`;
    const chosen = whole && find(sides[whole.choice], name);
    const isBothPlaced = !old && my && their && container.isOrdered;

    if (whole && new Set(whole.names).size > 1) {
      // Rows without ids may be in a conflict together, as one stretch.
      if ((old ?? my ?? their).id) return `${name} has an id, and is in another row's conflict`;
      if (!isSame(got, chosen)) return `${name} is not as chosen for its stretch`;
    } else if (old && my && their && typeof old === 'object' && !container.isSet) {
      if (!got) return `${name} is lost`;
      for (const field of Object.keys(old)) {
        const [a, b, c] = [old[field], my[field], their[field]];
        const clash = about.find((conflict) => conflict.field === field);
        if (Boolean(clash) !== (b !== a && c !== a && b !== c))
          return `${name}.${field} is wrongly ${clash ? 'in' : 'out of'} conflicts`;
        const expected = clash ? (clash.choice === 'mine' ? b : c) : b === a ? c : b;
        if (got[field] !== expected) return `${name}.${field} is wrong`;
      }
      if (whole && !hasMoves) return `${name} is in a conflict for no reason`;
    } else if (!isSame(my, old) && !isSame(their, old) && !isSame(my, their)) {
      if (!whole) return `Both sides changed ${name}, with no conflict`;
      if (!isSame(got, chosen)) return `${name} is not as chosen`;
    } else {
      const expected = whole && !(my && their) ? chosen : isSame(my, old) ? their : my;
      if (!isSame(got, expected)) return `${name} is wrong`;
      if (whole && !hasMoves && !isBothPlaced) return `${name} is in a conflict for no reason`;
      const keeper = my ? mine : theirs;
      if (
        container.isOrdered &&
        old &&
        !my !== !their &&
        !whole &&
        isPlainlyMoved(name, base, keeper)
      )
        return `${name} was moved and removed, with no conflict`;
    }
  }
  return container.isOrdered ? brokenOrder(sides, result, listed) : undefined;
}

/** The names of `rows` that all of `others` have too, in the order of `rows`. */
function commonNames(rows, ...others) {
  return rows
    .map(nameOf)
    .filter((name) => others.every((other) => other.some((row) => nameOf(row) === name)));
}

/** Whether no shortest story of how `base` became `side` leaves this row where it was. */
function isPlainlyMoved(name, base, side) {
  // Strings that change places around one that keeps its index are writes to the other indices.
  if (base.includes(name) && base.indexOf(name) === side.indexOf(name)) return false;
  const order = commonNames(base, side);
  const places = commonNames(side, base).map((each) => order.indexOf(each));
  const longestRun = (values) => {
    const lengths: number[] = [];
    for (const value of values)
      lengths.push(1 + Math.max(0, ...lengths.filter((_, i) => values[i] < value)));
    return Math.max(0, ...lengths);
  };
  const place = order.indexOf(name);
  const at = places.indexOf(place);
  const around = places.filter((value, i) => (i < at ? value < place : value >= place));
  return longestRun(around) < longestRun(places);
}

function brokenOrder({ base, mine, theirs }, result, listed) {
  const disputed = new Set(listed.flatMap(({ field, names }) => (field ? [] : names)));
  const agreed = result.filter((row) => !disputed.has(nameOf(row)));
  const [old, my, their, got] = [base, mine, theirs, result].map((rows) =>
    commonNames(rows, base, mine, theirs, agreed).join(),
  );
  if (disputed.size > 0) {
    const keptOrder = (side) => `${commonNames(side, base)}` === `${commonNames(base, side)}`;
    const isKept = (side, other, order) => !keptOrder(other) || got === order;
    return isKept(mine, theirs, my) && isKept(theirs, mine, their) ? undefined : 'A move is lost';
  }
  for (const [side, other] of [
    [mine, theirs],
    [theirs, mine],
  ]) {
    // Where the other side placed nothing that this side has, all of this side's order holds.
    const isLeftAlone = `${commonNames(other, base)}` === `${commonNames(base, other)}`;
    const own = side.filter((row) => commonNames([row], base)[0] || !commonNames([row], other)[0]);
    if (isLeftAlone && `${commonNames(own, result)}` !== `${commonNames(result, own)}`)
      return "A side's order is lost";
  }
  if (my === their && got !== my) return 'The order on which both sides agree is lost';
  if (got === old && (my !== old || their !== old)) return 'Every move is lost';
  return undefined;
}
