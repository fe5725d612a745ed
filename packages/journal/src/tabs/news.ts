// Brings a journal up to date with what other tabs have stored.
import { Ownership, RecordReader } from '@keepsake/codec/internal';
import { ABSENT } from '@keepsake/core/internal';
import { type JournalError } from '../error';
import { type OpenJournal } from '../journal';
import { readLog, type LogContents } from '../read/generation';
import { Reading } from '../read/reading';
import { checkVersion } from '../read/restore';
import { bodyOf } from '../storage/frame';
import { type Items } from '../storage/items';
import { HEAD, lengthOf, parseEntry, tipName, type Entry } from '../storage/layout';
import { textInFirstPart } from '../storage/parts';
import { type Keeper } from '../write/keeper';
import { type Log } from '../write/log';
import { reuseParts } from './reuse';

export interface Outcome {
  /** The state that the new records were replayed on, which is thereby known to have been stored. */
  readonly from?: unknown;
  /** Whether the state was stored by an older version, and is still to be stored in its new shape. */
  readonly isMigrated?: boolean;
  /** Set if another tab has cleared the journal, whether or not it has begun a new one. */
  readonly ending?: JournalError;
}

/** Another tab's snapshot can remove an item between two reads. */
const ATTEMPTS = 3;

/** Reads only the new records if it can, and otherwise the whole journal. */
export async function catchUp(journal: OpenJournal): Promise<Outcome> {
  const { keeper } = journal;
  let outcome: Outcome | undefined;
  await keeper.despiteConflict(async () => {
    const from = keeper.last;
    for (let attempt = 0; attempt < ATTEMPTS && !outcome; attempt++) {
      const head = await journal.items.get(HEAD);
      if (await follow(keeper, head)) outcome = { from };
      else if (head === (await journal.items.get(HEAD))) break;
    }
  });
  return outcome ?? reload(journal);
}

/** Gives false, and changes nothing, if no run of records leads from the keeper's state to that of `head`. */
async function follow(keeper: Keeper, head: unknown): Promise<boolean> {
  const { setup, generations, base } = keeper;
  const { items } = setup;
  const { log } = generations;
  const isSameHead = head === generations.head;
  if (isSameHead && (!log || (await items.get(tipName(log.id))) === log.found)) return true;
  const id = bodyOf(HEAD, head);
  const news = base && log && id && (await readNews(items, log, id));
  // A tab that had not heard of a snapshot may have added to the old log, in vain.
  if (!news || head !== (await items.get(HEAD))) return false;

  const [contents, records] = news;
  for (const { version } of records) checkVersion(items, version, setup.version);
  const reader = new RecordReader(setup.settings, setup.keys, contents.tip.baseline);
  let { state } = base;
  try {
    for (const { text } of records) state = reader.apply(state, text);
  } catch {
    return false; // Reading it whole gives the true error, if there is one.
  }
  if (isSameHead) {
    copyToSnapshot(
      keeper,
      records,
      contents.tip.cost - log.tip.cost,
      contents.tip.work - log.tip.work,
    );
    log.follow(contents);
  } else {
    await keeper.schedule.stop();
    generations.moveTo(head, contents);
  }
  if (records.length > 0) keeper.keep({ state, ownership: reader.ownership });
  return true;
}

/** A snapshot in progress needs every later record. Only the sum of their figures is known, so the first has it all. */
function copyToSnapshot({ schedule }: Keeper, records: Entry[], cost: number, work: number): void {
  for (const { version, revision, text } of records) {
    schedule.running?.add({ version, revision, chunks: [text], length: text.length, cost, work });
    cost = work = 0;
  }
}

/** The log of the generation `id`, and those of its records that come after the end of `log`. */
async function readNews(
  items: Items,
  log: Log,
  id: string,
): Promise<[LogContents, Entry[]] | undefined> {
  const reading = new Reading(items);
  const { revision, segments } = log.tip;
  if (id === log.id) {
    const contents = await readLog(reading, id, revision, lengthOf(segments));
    return reading.damage ? undefined : [contents, contents.records];
  }
  const firstPart = bodyOf(id, await items.get(id)) ?? '';
  const snapshot = parseEntry(textInFirstPart(firstPart));
  if (!snapshot) return undefined;
  const contents = await readLog(reading, id, snapshot.revision);
  const known = [snapshot, ...contents.records].findIndex((entry) => entry.revision === revision);
  return reading.damage || known < 0 ? undefined : [contents, contents.records.slice(known)];
}

async function reload(journal: OpenJournal): Promise<Outcome> {
  const { keeper: old, items } = journal;
  const { keeper, isMigrated } = await journal.reopen();
  const hasEnded = keeper.last === ABSENT || (old.lineage ?? keeper.lineage) !== keeper.lineage;
  if (hasEnded && old.last !== ABSENT) {
    const problem =
      'was cleared by another tab, so this one saves nothing more. Open it again to go on';
    return { ending: items.error('conflict', problem) };
  }
  // A copy of a key that goes by identity would not find its entry.
  if (keeper.base && old.last !== ABSENT && !keeper.setup.keys.areKnown)
    keeper.keep({ state: reuseParts(old.last, keeper.last), ownership: new Ownership() });
  await old.retire(items.conflict());
  journal.keeper = keeper;
  return { isMigrated };
}
