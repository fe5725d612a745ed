// Writes a journal's texts. A storage has no transactions, so:
//
//   1. Writing the head is the one step that changes what opens. All that it names is written first.
//   2. Nothing that the head names is ever written again with other contents, even by a second writer.
//   3. A record is removed only once the head lists it as garbage.
import { type JournalError } from '../error';
import { ANCHOR, HEAD, headText, lastPage, namesOf, newId, pagesOf, type Head } from './layout';
import { type Loaded } from './load';
import { frame, type Records } from './records';

export class Log {
  conflict: JournalError | undefined;
  /** The characters in the deltas since the snapshot. */
  length: number;
  /** Whether the last state that was written is known to be the stored one. */
  takesDeltas: boolean;
  private head: Head;
  private found: unknown;
  /** A head whose write was reported to have failed, and that may have been stored all the same. */
  private doubtful: { readonly text: string | null; readonly head: Head } | undefined;
  /** Snapshots that were begun and never became the head's. One may be a live writer's, until we commit. */
  private orphans: readonly string[];
  /** This writer's own last snapshot, if it may be one. */
  private begun: string | undefined;
  private deltas: string[];

  constructor(
    private readonly records: Records,
    { head, found, anchored, deltas, snapshot, isPartial }: Loaded,
  ) {
    this.head = head;
    this.found = found;
    this.orphans = anchored.filter((id) => id !== head.id);
    this.deltas = deltas;
    this.length = deltas.reduce((sum, delta) => sum + delta.length, 0);
    this.takesDeltas = snapshot !== undefined && !isPartial;
  }

  async append(delta: string): Promise<void> {
    const { records, deltas } = this;
    this.expect(await records.get(HEAD));
    const { id, count } = this.head;
    let garbage = [...this.head.garbage, ...this.orphans];
    if (count > 0) {
      // The delta in the head moves out. Every writer that has seen this head writes the same page.
      const { name, start } = lastPage(id!, count);
      await records.set(name, frame(name, deltas.slice(start).join('\n')));
      if (start < count - 1)
        garbage = [...garbage, ...pagesOf(id!, count - 1, start).map((page) => page.name)];
    }
    await this.commit({ id, count: count + 1, garbage }, delta);
    this.orphans = [];
    deltas.push(delta);
    this.length += delta.length;
    if (garbage.length > 0) await this.sweep().catch(() => {});
  }

  async replace(snapshot: string): Promise<void> {
    const { records } = this;
    this.expect(await records.get(HEAD));
    // An anchor with no head is damage, so the head comes first.
    if (this.found === null) await this.commit(this.head);
    const old = this.head;
    // What a failed attempt has left could be all that stands between this one and the quota.
    if (this.begun !== undefined && this.begun !== old.id) await records.remove(this.begun);
    await this.sweep();
    const id = (this.begun = newId());
    const anchored = [id, old.id ?? [], this.orphans].flat();
    await records.set(ANCHOR, frame(ANCHOR, anchored.join(' ')));
    await records.set(id, frame(id, snapshot));
    await this.commit({ id, count: 0, garbage: [...namesOf(old), ...this.orphans] });
    this.orphans = [];
    this.begun = undefined;
    this.deltas = [];
    this.length = 0;
    this.takesDeltas = true;
    await this.sweep().catch(() => {});
  }

  async clear(): Promise<void> {
    const { records } = this;
    this.expect(await records.get(HEAD));
    this.takesDeltas = false;
    const garbage = new Set([...this.head.garbage, ...this.orphans, ...namesOf(this.head)]);
    if (this.begun !== undefined) garbage.add(this.begun);
    await this.commit({ id: null, count: 0, garbage: [...garbage] });
    await this.sweep();
    await records.remove(ANCHOR);
    this.orphans = [];
    this.doubtful = { text: null, head: this.head };
    await records.remove(HEAD);
    this.found = null;
    this.doubtful = undefined;
  }

  /** No storage can write on a condition, so the head is checked just before, and again after. */
  private async commit(head: Head, lastDelta?: string): Promise<void> {
    const { records } = this;
    const text = frame(HEAD, headText(head, lastDelta));
    this.expect(await records.get(HEAD));
    this.doubtful = { text, head };
    await records.set(HEAD, text);
    const found = await records.get(HEAD);
    this.found = text;
    this.head = head;
    this.doubtful = undefined;
    this.expect(found);
  }

  get isInDoubt(): boolean {
    return this.doubtful !== undefined;
  }

  /** After a failed write of the head, finds out whether it was stored. Call it before the next. */
  async settleDoubt(): Promise<void> {
    const found = (await this.records.get(HEAD)) ?? null;
    if (found === this.doubtful!.text) {
      [this.found, this.head] = [found, this.doubtful!.head];
      this.takesDeltas = false;
    }
    this.doubtful = undefined;
  }

  private expect(found: unknown): void {
    if ((found ?? null) === this.found) return;
    const problem = 'was written by another writer, such as a second tab. Open it again to go on';
    throw (this.conflict = this.records.error('conflict', problem));
  }

  /** A record that cannot be removed stays listed, for the next time. */
  private async sweep(): Promise<void> {
    for (const name of this.head.garbage) await this.records.remove(name);
    this.head = { ...this.head, garbage: [] };
  }
}
