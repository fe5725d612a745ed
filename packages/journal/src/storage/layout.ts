// Which items make up a journal. docs/journal-format.md has the reasons.
//
//   head                        the id of the generation that opens
//   generations                 the ids of all that may have items
//
// A generation is a snapshot and the records of the changes since. Its log has a segment for each writer.
//
//   <id>                        the snapshot
//   <id>-tip                    the log's segments, and what it would cost to replay
//   <id>-spare                  an earlier tip with the same writers, for when the tip is lost
//   <id>-<writer>-<first>-<n>   a page: `n` records of one segment
//   <id>-at-<position>          where there are transactions, the claim to a position in the log
//   <name>.<part>               the rest of a snapshot or a record that is too long for one item

export const HEAD = 'head';
export const GENERATIONS = 'generations';

/** Leads the list of generations until there is a head, so that a stopped first save is not damage. */
export const PROVISIONAL = '?';

/** The writer of a generation's first segment. */
export const FOUNDER = '0';

/** So many pages of one size are folded into one, so that opening reads few items. */
export const FOLD = 32;
export const PAGE_SIZES: readonly number[] = [1024, FOLD, 1];

/** Stands for a snapshot's text when it is a whole journal of format 1, whose head follows. */
export const FORMAT_1 = 'format-1 ';

/** A snapshot or a record. */
export interface Entry {
  /** The application's version. */
  readonly version: number;
  /** Names the state that this entry leads to. A snapshot of a stored state keeps its revision. */
  readonly revision: string;
  readonly text: string;
}

export interface Segment {
  readonly writer: string;
  readonly count: number;
}

export interface Tip {
  readonly revision: string;
  /** The characters in the snapshot, or in a record that dwarfed all before it. */
  readonly baseline: number;
  /** The time that the records take to replay, beyond the snapshot's own changes, as characters that take as long to parse. */
  readonly cost: number;
  /** How much of `maxWork` the replay needs. It is usually far below zero. */
  readonly work: number;
  readonly segments: readonly Segment[];
}

export const tipName = (id: string): string => `${id}-tip`;
export const spareName = (id: string): string => `${id}-spare`;
export const claimName = (id: string, position: number): string => `${id}-at-${position}`;
export const partName = (name: string, part: number): string => (part ? `${name}.${part}` : name);

export function pageName(id: string, writer: string, start: number, size: number): string {
  return `${id}-${writer}-${start}-${size}`;
}

/** Two writers must not choose the same. */
export function randomId(): string {
  const quarter = (): string => (36 ** 4 + ((Math.random() * 36 ** 4) | 0)).toString(36).slice(1);
  return quarter() + quarter();
}

/** An id has room for fifteen digits. */
export const MAX_RANK = 10 ** 15 - 1;

/** Every revision starts with its journal's lineage, which lasts until the journal is cleared. */
const LINEAGE_LENGTH = 4;
export const FORMAT_1_LINEAGE = '0000';
export const lineageOf = (revision: string): string => revision.slice(0, LINEAGE_LENGTH);
export const newRevision = (lineage = lineageOf(randomId())): string => lineage + randomId();

/** A generation outranks all that its writer knew of. Rank 0 is for one that stands on format 1. */
export const generationId = (rank: number): string => `${rank}_${randomId()}`;
export const rankOf = (id: string): number => parseInt(id);

/** The generations that `names` belong to, highest rank first. */
export function generationsIn(names: readonly string[]): string[] {
  const ids = names.flatMap((name) => /^\d{1,15}_[0-9a-z]{8}(?=$|[-.])/.exec(name) ?? []);
  return [...new Set(ids)].sort((a, b) => rankOf(b) - rankOf(a));
}

export function entryPrefix(version: number, revision: string): string {
  return `${version} ${revision} `;
}

export function parseEntry(line: string): Entry | undefined {
  const [prefix, version, revision] = /^(-?\d{1,16}) (\w{1,16}) /.exec(line) ?? [];
  if (prefix === undefined) return undefined;
  return { version: Number(version), revision, text: line.slice(prefix.length) };
}

export function tipText({ revision, baseline, cost, work, segments }: Tip): string {
  let text = `${revision} ${baseline} ${cost} ${work}`;
  for (const { writer, count } of segments) text += ` ${writer}=${count}`;
  return text;
}

export function parseTip(text: string | undefined): Tip | undefined {
  const [revision, ...words] = text?.split(' ') ?? [];
  const [baseline, cost, work] = words.splice(0, 3).map(Number);
  if (!Number.isFinite(baseline + cost + work) || words.length === 0) return undefined;
  if (!words.every((word) => /^\w{1,16}=\d{1,9}$/.test(word))) return undefined;
  const segments = words
    .map((word) => word.split('='))
    .map(([writer, count]) => ({ writer, count: Number(count) }));
  const areDistinct = new Set(segments.map(({ writer }) => writer)).size === segments.length;
  return areDistinct ? { revision, baseline, cost, work, segments } : undefined;
}

/** The number of records in a log. */
export function lengthOf(segments: readonly Segment[]): number {
  return segments.reduce((sum, { count }) => sum + count, 0);
}
