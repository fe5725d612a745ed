// Which records make up a journal. docs/journal-format.md has the reasons.
//
//   head      the snapshot's id, the number of deltas since, and the last of those
//   anchor    the ids of the last snapshots begun, for when the head is lost
//   <id>      a snapshot
//   <id>-<first>-<count>    a page: a run of the deltas before the last

export const HEAD = 'head';
export const ANCHOR = 'anchor';

/** So many pages of one size become one. It leaves under 100 records for the first 32,000 deltas. */
const FOLD = 32;

export interface Head {
  /** `null` if nothing is stored. */
  readonly id: string | null;
  readonly count: number;
  /** Records that no state needs, and that may still be in the storage. */
  readonly garbage: readonly string[];
}

export interface Page {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

export function headText({ id, count, garbage }: Head, lastDelta = ''): string {
  return `${id ?? ''} ${count} ${garbage.join()}\n${lastDelta}`;
}

export function parseHead(text: string): [head: Head, lastDelta: string] {
  const end = text.indexOf('\n');
  const [id, count, garbage] = text.slice(0, end).split(' ');
  const head = { id: id || null, count: Number(count), garbage: garbage ? garbage.split(',') : [] };
  return [head, text.slice(end + 1)];
}

function pageOf(id: string, start: number, size: number): Page {
  return { name: `${id}-${start}-${size}`, start, end: start + size };
}

/** The page that ends with the first `count` deltas, which are at least one. */
export function lastPage(id: string, count: number): Page {
  let size = 1;
  while (count % (size * FOLD) === 0) size *= FOLD;
  return pageOf(id, count - size, size);
}

/** The pages that hold the first `count` deltas, from the delta `from` on. */
export function pagesOf(id: string, count: number, from = 0): Page[] {
  const pages: Page[] = [];
  for (; count > from; count = pages[0].start) pages.unshift(lastPage(id, count));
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

/** Two writers must not choose the same. */
export function newId(): string {
  return Math.random().toString(36).slice(2, 10).padEnd(8, '0');
}
