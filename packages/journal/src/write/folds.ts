// Joins the pages of a segment into larger ones, so that opening reads few items.
import { FOLD, PAGE_SIZES, pageName } from '../storage/layout';
import { onlyPart } from '../storage/parts';
import { type Item } from '../storage/transaction';

/** A page, and the names of the smaller ones whose place it takes. */
export type Fold = [page: Item, replaced: string[]];

export class Folds {
  /** The lines of the last segment that may yet be folded, by position. */
  private readonly lines = new Map<number, string>();

  /** `room` is the most characters in a page of the generation `id`. */
  constructor(
    private readonly id: string,
    private readonly room: number,
  ) {}

  /** `line` is `undefined` for a record that is too long to share a page. */
  remember(position: number, line: string | undefined): void {
    if (line !== undefined && line.length < this.room) this.lines.set(position, line);
    else this.lines.delete(position);
  }

  forget(): void {
    this.lines.clear();
  }

  /** The folds that are complete at `end` records, smallest first. One that would be too long is left out. */
  completeAt(writer: string, end: number): Fold[] {
    const folds: Fold[] = [];
    for (let size = FOLD; size <= PAGE_SIZES[0] && end % size === 0; size *= FOLD) {
      const start = end - size;
      const lines = Array.from({ length: size }, (_, i) => this.lines.get(start + i));
      const length = lines.reduce((sum, line) => sum + (line?.length ?? Infinity) + 1, 0);
      if (length > this.room) break;
      const nameAt = (first: number, count: number): string =>
        pageName(this.id, writer, first, count);
      const replaced = Array.from({ length: FOLD }, (_, i) =>
        nameAt(start + (i * size) / FOLD, size / FOLD),
      );
      folds.push([onlyPart(nameAt(start, size), lines.join('\n')), replaced]);
    }
    return folds;
  }
}
