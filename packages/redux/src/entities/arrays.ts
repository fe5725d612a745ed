// Gives each table its arrays of rows and of ids. One adapter may serve several stores or slices,
// so it keeps a few listings, and each table is followed by the listing that is most like it.
import { type EntityId } from './api';
import { Listing, SAMPLES, type Rules } from './listing';
import { type Row, type Table } from './table';

interface Arrays {
  rows?: Row[];
  ids?: EntityId[];
}

interface Line {
  readonly listing: Listing;
  /** The arrays of the listing's latest tables, oldest first. */
  readonly versions: Arrays[];
}

const MAX_LINES = 8;

/** An undo history keeps every table alive. Only this many of a large one's versions keep their arrays. */
const MAX_VERSIONS = 8;
const LARGE = 256;

export class TableArrays {
  private readonly known = new WeakMap<Table, Arrays>();
  /** The most recently used comes first. */
  private readonly lines: Line[] = [];
  private readonly lastGiven: Arrays = {};

  constructor(private readonly rules: Rules) {}

  rowsOf(table: Table): Row[] {
    const { lastGiven } = this;
    const arrays = this.arraysOf(table);
    arrays.rows ??= this.listingOf(table, arrays).rows.read(lastGiven.rows);
    return (lastGiven.rows = arrays.rows);
  }

  idsOf(table: Table): EntityId[] {
    const { lastGiven } = this;
    const arrays = this.arraysOf(table);
    arrays.ids ??= this.listingOf(table, arrays).ids.read(lastGiven.ids);
    return (lastGiven.ids = arrays.ids);
  }

  private arraysOf(table: Table): Arrays {
    let arrays = this.known.get(table);
    if (!arrays) this.known.set(table, (arrays = { rows: undefined, ids: undefined }));
    return arrays;
  }

  private listingOf(table: Table, arrays: Arrays): Listing {
    const { lines } = this;
    let line: Line | undefined;
    let best = 0;
    for (const candidate of lines) {
      const likeness = candidate.listing.likenessTo(table);
      if (likeness > best) [line, best] = [candidate, likeness];
      if (best === SAMPLES) break;
    }
    line ??= { listing: new Listing(this.rules), versions: [] };
    if (line !== lines[0]) {
      const others = lines.filter((other) => other !== line).slice(0, MAX_LINES - 1);
      lines.splice(0, lines.length, line, ...others);
    }
    line.listing.follow(table, best);

    const { versions } = line;
    if (table.size >= LARGE && !versions.includes(arrays) && versions.push(arrays) > MAX_VERSIONS) {
      const oldest = versions.shift()!;
      oldest.rows = oldest.ids = undefined;
    }
    return line.listing;
  }
}
