// The items of a journal in format 1, which is read and removed, but never written.
//
//   head      the snapshot's id, the number of deltas since, and the last of those
//   anchor    the ids of the last snapshots begun, for when the head is lost
//   <id>      a snapshot
//   <id>-<first>-<count>    a page: a run of the deltas before the last

export const ANCHOR = 'anchor';

/** So many pages of one size become one. */
const FOLD = 32;

export interface Head {
  /** `null` if nothing is stored. */
  readonly id: string | null;
  readonly count: number;
  /** Items that no state needs, and that may still be in the storage. */
  readonly garbage: readonly string[];
}

export interface Page {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

export function parseHead(text: string): [head: Head, lastDelta: string] {
  const end = text.indexOf('\n');
  const [id, count, garbage] = text.slice(0, end).split(' ');
  const known = /^\d{1,7}$/.test(count) ? Number(count) : 0;
  const head = { id: id || null, count: known, garbage: garbage ? garbage.split(',') : [] };
  return [head, text.slice(end + 1)];
}

function pageOf(id: string, start: number, size: number): Page {
  return { name: `${id}-${start}-${size}`, start, end: start + size };
}

/** The page that ends with the first `count` deltas, which are at least one. */
function lastPage(id: string, count: number): Page {
  let size = 1;
  while (count % (size * FOLD) === 0) size *= FOLD;
  return pageOf(id, count - size, size);
}

/** The pages that hold the first `count` deltas. */
export function pagesOf(id: string, count: number): Page[] {
  const pages: Page[] = [];
  for (; count > 0; count = pages[0].start) pages.unshift(lastPage(id, count));
  return pages;
}

/** Every page that could start at `start`, largest first. */
export function pagesFrom(id: string, start: number): Page[] {
  const sizes = [4, 3, 2, 1, 0].map((level) => FOLD ** level);
  return sizes.filter((size) => start % size === 0).map((size) => pageOf(id, start, size));
}

/** The snapshot and the pages of `head`, with the one that a stopped save may have left. */
export function namesOf({ id, count }: Head): string[] {
  if (id === null) return [];
  const pages = count > 0 ? [...pagesOf(id, count - 1), lastPage(id, count)] : [];
  return [id, ...pages.map(({ name }) => name)];
}
