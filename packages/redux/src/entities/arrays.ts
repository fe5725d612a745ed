// Gives each table its arrays of rows and of ids. One adapter may serve several stores or slices,
// so it keeps a few listings, and each table is followed by the listing that is most like it.
import { referTo, type Reference } from '../checks/relatives';
import { type EntityId } from './api';
import { Listing, SAMPLES, type Rules } from './listing';
import { type Row, type Table } from './table';

interface Arrays {
  rows: Row[] | undefined;
  ids: EntityId[] | undefined;
  /** Keeps the line alive for as long as one of its tables is. */
  line: Line | undefined;
}

interface Line {
  readonly listing: Listing;
  /** The arrays of the listing's latest tables, oldest first. */
  readonly versions: Arrays[];
}

const MAX_LINES = 16;

/** An undo history keeps every table alive. Only this many of a large one's versions keep their arrays. */
const MAX_VERSIONS = 8;
const LARGE = 256;

export class TableArrays {
  private readonly known = new WeakMap<Table, Arrays>();
  private latest: Line | undefined = undefined;
  /** The other lines, most recently used first. */
  private earlier: Reference<Line>[] = [];
  private lastRows: Row[] | undefined = undefined;
  private lastIds: EntityId[] | undefined = undefined;

  constructor(private readonly rules: Rules) {}

  rowsOf(table: Table): Row[] {
    const arrays = this.arraysOf(table);
    arrays.rows ??= this.listingOf(table, arrays).rows.read([this.lastRows]);
    return (this.lastRows = arrays.rows);
  }

  idsOf(table: Table): EntityId[] {
    const arrays = this.arraysOf(table);
    // A table whose rows have all changed starts a new line, but may have the ids of an old one.
    arrays.ids ??= this.listingOf(table, arrays).ids.read([
      this.lastIds,
      ...this.earlier.map((line) => line.deref()?.listing.ids.copy),
    ]);
    return (this.lastIds = arrays.ids);
  }

  private arraysOf(table: Table): Arrays {
    let arrays = this.known.get(table);
    if (!arrays)
      this.known.set(table, (arrays = { rows: undefined, ids: undefined, line: undefined }));
    return arrays;
  }

  private listingOf(table: Table, arrays: Arrays): Listing {
    let line = this.latest;
    let best = line?.listing.likenessTo(table) ?? 0;
    for (let i = 0; i < this.earlier.length && best < SAMPLES; i++) {
      const candidate = this.earlier[i].deref();
      const likeness = candidate?.listing.likenessTo(table) ?? 0;
      if (likeness > best) [line, best] = [candidate, likeness];
    }
    if (!line || best === 0) line = { listing: new Listing(this.rules), versions: [] };
    this.makeLatest(line);
    line.listing.follow(table, best);
    arrays.line = line;

    const { versions } = line;
    if (table.size >= LARGE && !versions.includes(arrays) && versions.push(arrays) > MAX_VERSIONS) {
      const oldest = versions.shift()!;
      oldest.rows = oldest.ids = undefined;
    }
    return line.listing;
  }

  private makeLatest(line: Line): void {
    const { latest } = this;
    this.latest = line;
    if (!latest || latest === line) return;
    const others = this.earlier.filter((other) => (other.deref() ?? line) !== line);
    this.earlier = [referTo(latest), ...others].slice(0, MAX_LINES);
  }
}
