// Reads the texts of one generation.
import { loadFormat1, type Format1 } from '../format-1/load';
import {
  FORMAT_1,
  FOUNDER,
  PAGE_SIZES,
  pageName,
  parseEntry,
  parseTip,
  spareName,
  tipName,
  type Entry,
  type Segment,
  type Tip,
} from '../storage/layout';
import { joinParts } from '../storage/parts';
import { Reading } from './reading';

/** The records of a log, and where a writer would go on. */
export interface LogContents {
  readonly id: string;
  /** What the storage has as the tip, by which a second writer is noticed. */
  readonly found: unknown;
  /** It counts the records past the stored tip too. */
  readonly tip: Tip;
  readonly records: Entry[];
}

export interface Generation extends LogContents {
  readonly snapshot: Entry;
  /** The journal that stands in the place of the snapshot's text. */
  readonly format1: Format1 | undefined;
}

/** Past damage, it gives what came before. Without its snapshot, a generation gives nothing. */
export async function readGeneration(
  reading: Reading,
  id: string,
): Promise<Generation | undefined> {
  const [snapshot] = (await readEntries(reading, id, await reading.items.get(id), 1)) ?? [];
  if (!snapshot) return undefined;
  if (!snapshot.text.startsWith(FORMAT_1))
    return { ...(await readLog(reading, id, snapshot.revision)), snapshot, format1: undefined };

  const format1 = await loadFormat1(reading, snapshot.text.slice(FORMAT_1.length));
  const log = await readLog(reading, id, snapshot.revision);
  if (!format1) return reading.note(reading.items.damage(id, 'names no state'));
  // The records fit only the state that they were made from.
  return { ...log, records: format1.isWhole ? log.records : [], snapshot, format1 };
}

/** The records from the position `from` on. `revision` is that of the state before them. */
export async function readLog(
  reading: Reading,
  id: string,
  revision: string,
  from = 0,
): Promise<LogContents> {
  const { items } = reading;
  const found = await items.get(tipName(id));
  const stored = tipIn(reading, tipName(id), found);
  const spare =
    from === 0 || !stored
      ? tipIn(reading, spareName(id), await items.get(spareName(id)))
      : undefined;
  const founder = [{ writer: FOUNDER, count: 0 }];
  const tip = stored ?? spare ?? { revision, baseline: 0, cost: 0, work: 0, segments: founder };
  const records: Entry[] = [];
  const segments: Segment[] = [];
  for (const [index, segment] of tip.segments.entries()) {
    const skipped = Math.min(from, segment.count);
    from -= skipped;
    const isLast = index === tip.segments.length - 1;
    const count = await readSegment(reading, id, segment, skipped, isLast, records);
    segments.push({ writer: segment.writer, count });
    if (count < segment.count) break;
  }
  return {
    id,
    found,
    records,
    tip: { ...tip, revision: records.at(-1)?.revision ?? revision, segments },
  };
}

function tipIn(reading: Reading, name: string, found: unknown): Tip | undefined {
  const tip = parseTip(reading.bodyOf(name, found));
  return tip ?? reading.note(reading.items.damage(name, 'is not a list of segments'));
}

/**
 * Adds the segment's records from `position` on to `records`, and gives the position reached.
 * A save writes its record before the tip, so the last segment is read past its count too.
 */
async function readSegment(
  reading: Reading,
  id: string,
  segment: Segment,
  position: number,
  isLast: boolean,
  records: Entry[],
): Promise<number> {
  const { items } = reading;
  const end = isLast ? Infinity : segment.count;
  while (position < end) {
    // Past the count, what is not whole is a save that never ended.
    const page = await pageWith(
      position < segment.count ? reading : new Reading(items),
      id,
      segment,
      position,
    );
    if (!page) break;
    const wanted = page.slice(0, end - position);
    records.push(...wanted);
    position += wanted.length;
  }
  return position;
}

/** The records from `position` to the end of a page that holds it. */
async function pageWith(
  reading: Reading,
  id: string,
  { writer, count }: Segment,
  position: number,
): Promise<Entry[] | undefined> {
  // The likeliest come first. But a fold can be left out, or come after the tip was read.
  const isLikely = (size: number): boolean => position % size === 0 && position + size <= count;
  const sizes = [
    ...PAGE_SIZES.filter(isLikely),
    ...PAGE_SIZES.filter((size) => !isLikely(size)).reverse(),
  ];
  const nameOf = (size: number): string => pageName(id, writer, position - (position % size), size);
  for (const size of sizes) {
    const found = await reading.items.get(nameOf(size));
    const page = found !== null && (await readEntries(reading, nameOf(size), found, size));
    if (page) return page.slice(position % size);
  }
  return reading.note(reading.items.damage(nameOf(sizes[0]), 'is missing'));
}

async function readEntries(
  reading: Reading,
  name: string,
  found: unknown,
  count: number,
): Promise<Entry[] | undefined> {
  const text = await joinParts(reading.items, name, found).catch((error) => reading.note(error));
  if (text === undefined) return undefined;
  const entries = (count === 1 ? [text] : text.split('\n')).map(parseEntry);
  if (entries.length === count && !entries.includes(undefined)) return entries as Entry[];
  return reading.note(reading.items.damage(name, 'does not hold what its name says'));
}
