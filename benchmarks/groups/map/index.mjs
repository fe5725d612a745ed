import { unorderedChecksum } from '../../data/checksums.mjs';
import { RACE_SIZES } from '../scale.mjs';
import { adapters } from './adapters.mjs';
import { rows } from './rows.mjs';

/** @type {import('../../harness/types.mjs').Group} */
export const map = {
  kind: 'race',
  note: 'Time per operation; per entry for iterate, from entries and builder. Keys are words by default.',
  sizes: RACE_SIZES,
  checksum: unorderedChecksum,
  adapters,
  rows,
};
