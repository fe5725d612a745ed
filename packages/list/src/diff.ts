// Two versions of a list share most of their subtrees. The diff opens both from the top, cuts them
// at each shared subtree, tallest first, and compares items only in the gaps that are left.
import { heightOf, isLeaf, sizeOf, type Leaf, type Node, type Tree } from '@keepsake/avl';
import { diffItems, type SequenceEdit } from '@keepsake/core/internal';

/** Consecutive subtrees of one list. */
type Run<T> = Node<T>[];

/** Where each subtree is in a run. One that occurs twice has `NO_POSITION`. */
type Positions<T> = Map<Node<T>, number>;
const NO_POSITION = -1;

export function diffTrees<T>(before: Tree<T>, after: Tree<T>): SequenceEdit<T>[] {
  const edits: SequenceEdit<T>[] = [];
  if (before && after) diffNodes(before, after, 0, edits);
  else diffRuns(before ? [before] : [], after ? [after] : [], 0, edits);
  return edits;
}

/** Follows changes down for as long as the two trees line up, without making a run for each level. */
function diffNodes<T>(a: Node<T>, b: Node<T>, offset: number, edits: SequenceEdit<T>[]): void {
  while (a !== b && !isLeaf(a) && !isLeaf(b)) {
    if (a.left === b.left) {
      offset += a.leftSize;
      a = a.right;
      b = b.right;
    } else if (a.right === b.right) {
      a = a.left;
      b = b.left;
    } else if (a.size === b.size && a.leftSize === b.leftSize && Object.is(a.pivot, b.pivot)) {
      // The halves meet at the same index and item, so each can be compared alone.
      diffNodes(a.left, b.left, offset, edits);
      offset += a.leftSize;
      a = a.right;
      b = b.right;
    } else break;
  }
  if (a === b) return;
  if (isLeaf(a) && isLeaf(b)) return diffItems(a, b, offset, edits);
  const height = Math.max(heightOf(a), heightOf(b));
  diffRuns(openTallest([a], height), openTallest([b], height), offset, edits);
}

/** `offset` is the index at which `after` starts in its list. */
function diffRuns<T>(
  before: Run<T>,
  after: Run<T>,
  offset: number,
  edits: SequenceEdit<T>[],
): void {
  // Trimming the ends first keeps a subtree that occurs twice from being matched with its twin.
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared])
    offset += sizeOf(before[shared++]);
  while (before.length > shared && after.length > shared && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  if (before.length === shared && after.length === shared) return;
  if (before.length === shared + 1 && after.length === shared + 1) {
    return diffNodes(before[shared], after[shared], offset, edits);
  }
  const mine = before.slice(shared);
  const theirs = after.slice(shared);

  const height = Math.max(tallest(mine), tallest(theirs));
  let inMine: Positions<T> | undefined;
  let inTheirs: Positions<T> | undefined;
  let mineStart = 0;
  let theirsStart = 0;
  const closeGap = (mineEnd: number, theirsEnd: number): void => {
    const a = mine.slice(mineStart, mineEnd);
    const b = theirs.slice(theirsStart, theirsEnd);
    if (height === 0) diffItems(itemsOf(a), itemsOf(b), offset, edits);
    else diffRuns(openTallest(a, height), openTallest(b, height), offset, edits);
    for (const node of b) offset += sizeOf(node);
  };
  // `theirs[facing]` starts about as far from the last match as `node` does: `lead` items earlier.
  let facing = 0;
  let lead = 0;
  mine.forEach((node, at) => {
    while (facing < theirs.length && sizeOf(theirs[facing]) < 2 * lead)
      lead -= sizeOf(theirs[facing++]);
    lead += sizeOf(node);
    if (heightOf(node) < height) return;
    let match = facing;
    if (theirs[facing] !== node) {
      // A subtree that repeats would be matched with a twin.
      match = (inTheirs ??= positionsOf(theirs)).get(node) ?? NO_POSITION;
      if (match < theirsStart || (inMine ??= positionsOf(mine)).get(node) !== at) return;
    }
    closeGap(at, match);
    offset += sizeOf(node);
    mineStart = at + 1;
    facing = theirsStart = match + 1;
    lead = 0;
  });
  closeGap(mine.length, theirs.length);
}

function positionsOf<T>(run: Run<T>): Positions<T> {
  const positions: Positions<T> = new Map();
  run.forEach((node, at) => positions.set(node, positions.has(node) ? NO_POSITION : at));
  return positions;
}

function tallest(run: Run<unknown>): number {
  return run.reduce((height, node) => Math.max(height, heightOf(node)), 0);
}

function openTallest<T>(run: Run<T>, height: number): Run<T> {
  const opened: Run<T> = [];
  for (const node of run) {
    if (isLeaf(node) || heightOf(node) < height) opened.push(node);
    else opened.push(node.left, node.right);
  }
  return opened;
}

function itemsOf<T>(leaves: Run<T>): T[] {
  if (leaves.length === 1) return leaves[0] as Leaf<T>;
  const items: T[] = [];
  for (const leaf of leaves) items.push(...(leaf as Leaf<T>));
  return items;
}
