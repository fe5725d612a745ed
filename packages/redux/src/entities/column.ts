/** An array that is edited in place, and copied once for each change that somebody looks at. */
export class Column<T> {
  items: T[] = [];
  /** What `read` last gave. */
  copy: T[] | undefined = undefined;
  /** Where the last edit since then was made, or -1. */
  private editedAt = 0;

  /** A copy of the items. If the last copy or one of `others` has the same items, it is that array. */
  read(others: (T[] | undefined)[]): T[] {
    const { copy } = this;
    if (this.editedAt >= 0 && !this.matches(copy))
      this.copy =
        others.find((other) => other !== copy && this.matches(other)) ?? this.items.slice();
    this.editedAt = -1;
    return this.copy!;
  }

  private matches(copy: T[] | undefined): boolean {
    const { items, editedAt } = this;
    if (copy?.length !== items.length || copy[editedAt] !== items[editedAt]) return false;
    for (let i = 0; i < items.length; i++) if (copy[i] !== items[i]) return false;
    return true;
  }

  reset(items: T[]): void {
    this.items = items;
    this.editedAt = 0;
  }

  set(at: number, item: T): void {
    if (this.items[at] === item) return;
    this.items[at] = item;
    this.editedAt = at;
  }

  /** `places` must rise. */
  remove(places: readonly number[]): void {
    if (places.length === 0) return;
    const { items } = this;
    let to = (this.editedAt = places[0]);
    if (places.length === 1) return void items.splice(to, 1);
    places.forEach((place, i) => {
      const end = places[i + 1] ?? items.length;
      for (let from = place + 1; from < end; from++) items[to++] = items[from];
    });
    items.length = to;
  }

  /** Puts each of `added` before the item that is now at its gap. `gaps` must not fall. */
  insert(gaps: readonly number[], added: readonly T[]): void {
    if (gaps.length === 0) return;
    const { items } = this;
    this.editedAt = gaps[0];
    if (gaps.length === 1) return void items.splice(gaps[0], 0, added[0]);
    let from = items.length - 1;
    for (const item of added) items.push(item);
    for (let i = added.length - 1; i >= 0; i--) {
      for (const gap = gaps[i]; from >= gap; from--) items[from + i + 1] = items[from];
      items[gaps[i] + i] = added[i];
    }
  }
}
