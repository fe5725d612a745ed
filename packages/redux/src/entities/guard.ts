// Immer does not draft the rows inside a map, so a plain case reducer could write to the old state's.
// Freezing them turns that write into an error.
import { Freezer } from '../checks/freezer';
import { type Table } from './table';

declare const process: { env: { NODE_ENV?: string } };

function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // A page that loads the modules with no bundler has no `process`.
    return false;
  }
}

export class Guard {
  readonly isOn = isDevelopment();
  private freezer: Freezer | undefined = undefined;

  /** In development, freezes the rows that are new in `table`. */
  watch(table: Table): void {
    if (this.isOn) this.freeze(table);
  }

  freeze(value: unknown): void {
    (this.freezer ??= new Freezer()).freeze(value);
  }
}
