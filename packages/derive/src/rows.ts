import { ImmutableList } from '@keepsake/list';
import { reuseIfIdenticalInside } from './reuse';
import { type Arrays, type Columns } from './tables';

export type Lists = Columns<ImmutableList<unknown>>;

/**
 * The rows of a sorted view. A scan is quickest over arrays, and an edit needs lists. So the rows
 * start in one form, and take the other when it is first asked for. Their contents never change.
 */
export class Rows {
  private constructor(
    private asLists: Lists | undefined,
    private asArrays: Arrays | undefined,
  ) {}

  static ofLists(lists: Lists): Rows {
    return new Rows(lists, undefined);
  }

  static ofArrays(arrays: Arrays): Rows {
    return new Rows(undefined, arrays);
  }

  get size(): number {
    return this.asLists?.keys.size ?? this.asArrays!.keys.length;
  }

  get lists(): Lists {
    return (this.asLists ??= {
      values: ImmutableList.from(this.asArrays!.values),
      keys: ImmutableList.from(this.asArrays!.keys),
    });
  }

  get arrays(): Arrays {
    return (this.asArrays ??= {
      values: this.asLists!.values.toArray(),
      keys: this.asLists!.keys.toArray(),
    });
  }

  /** For rows that have a later version. Otherwise each step of undo could keep both forms. */
  dropArrays(): void {
    if (this.asLists) this.asArrays = undefined;
  }

  slice(start: number | undefined, end: number | undefined): Rows {
    if (this.asLists) {
      const { values, keys } = this.asLists;
      return Rows.ofLists({ values: values.slice(start, end), keys: keys.slice(start, end) });
    }
    const { values, keys } = this.arrays;
    return Rows.ofArrays({ values: values.slice(start, end), keys: keys.slice(start, end) });
  }

  /** The same rows, in each of `old`'s lists that holds the same items. */
  reusing(old: Rows | undefined): Rows {
    if (!old || old.size !== this.size) return this;
    const values = reuseIfIdenticalInside(old.lists.values, this.lists.values);
    const keys = reuseIfIdenticalInside(old.lists.keys, this.lists.keys);
    if (values === old.lists.values && keys === old.lists.keys) return old;
    return new Rows({ values, keys }, this.asArrays);
  }
}
