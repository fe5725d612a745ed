// Reads a journal's texts, and writes nothing.
import { JournalError } from '../error';
import { ANCHOR, HEAD, pagesFrom, pagesOf, parseHead, type Head } from './layout';
import { type Records } from './records';

export interface Loaded {
  /** What the storage has as the head, by which a second writer is noticed. */
  readonly found: unknown;
  readonly head: Head;
  /** The snapshots that the anchor names. */
  readonly anchored: readonly string[];
  readonly snapshot: string | undefined;
  readonly deltas: string[];
  /** Whether damage was passed over, so that no delta may be added. */
  readonly isPartial: boolean;
}

const NOTHING: Head = { id: null, count: 0, garbage: [] };

/** Another tab's save can remove a record between two reads. */
const ATTEMPTS = 5;

export async function load(records: Records, recover: boolean): Promise<Loaded> {
  for (let attempt = 1; ; attempt++) {
    const found = (await records.get(HEAD)) ?? null;
    const reading = new Reading(records);
    const loaded = await reading.load(found);
    if (!reading.damage) return loaded;
    if (((await records.get(HEAD)) ?? null) !== found) {
      if (attempt < ATTEMPTS) continue;
      throw records.error('conflict', 'keeps changing while it is read');
    }
    if (recover) return loaded;
    throw reading.damage;
  }
}

/** Reads as far as it can, and remembers the first damage. */
class Reading {
  damage: JournalError | undefined;

  constructor(private readonly records: Records) {}

  async load(found: unknown): Promise<Loaded> {
    const anchor = await this.records.get(ANCHOR);
    const isNew = found === null && anchor == null;
    const text = isNew ? undefined : this.unframe(HEAD, found);
    const [head, lastDelta] = text === undefined ? [NOTHING, ''] : parseHead(text);
    const needsAnchor = head.id !== null || anchor != null;
    const anchored = (needsAnchor && this.unframe(ANCHOR, anchor)?.split(' ')) || [];
    const contents =
      text === undefined ? await this.withoutHead(anchored) : await this.withHead(head, lastDelta);
    return { found, anchored, ...contents, isPartial: this.damage !== undefined };
  }

  private async withHead(head: Head, lastDelta: string): Promise<Contents> {
    const deltas: string[] = [];
    const snapshot = head.id === null ? undefined : await this.read(head.id);
    if (snapshot === undefined || head.count === 0) return { head, snapshot, deltas };
    for (const { name } of pagesOf(head.id!, head.count - 1)) {
      const page = await this.read(name);
      if (page === undefined) return { head, snapshot, deltas };
      for (const delta of page.split('\n')) deltas.push(delta);
    }
    deltas.push(lastDelta);
    return { head, snapshot, deltas };
  }

  private async withoutHead(anchored: readonly string[]): Promise<Contents> {
    for (const id of anchored) {
      const snapshot = await this.read(id);
      if (snapshot === undefined) continue;
      const deltas: string[] = [];
      for (let page; (page = await this.pageAt(id, deltas.length));)
        for (const delta of page.split('\n')) deltas.push(delta);
      return { head: { id, count: deltas.length + 1, garbage: [] }, snapshot, deltas };
    }
    return { head: NOTHING, snapshot: undefined, deltas: [] };
  }

  private async pageAt(id: string, start: number): Promise<string | undefined> {
    for (const { name } of pagesFrom(id, start)) {
      const page = await this.read(name);
      if (page !== undefined) return page;
    }
    return undefined;
  }

  private async read(name: string): Promise<string | undefined> {
    return this.unframe(name, await this.records.get(name));
  }

  private unframe(name: string, found: unknown): string | undefined {
    try {
      return this.records.unframe(name, found);
    } catch (error) {
      if (!(error instanceof JournalError) || error.code !== 'damaged') throw error;
      this.damage ??= error;
      return undefined;
    }
  }
}

type Contents = Pick<Loaded, 'head' | 'snapshot' | 'deltas'>;
