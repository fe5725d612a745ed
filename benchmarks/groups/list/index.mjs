import { orderedChecksum } from '../../data/checksums.mjs';
import { RACE_SIZES } from '../scale.mjs';
import { adapters } from './adapters.mjs';
import { rows } from './rows.mjs';

/** @type {import('../../harness/types.mjs').Group} */
export const list = {
  kind: 'race',
  note: 'Time per operation; per item for iterate, map, from array and builder.',
  sizes: RACE_SIZES,
  checksum: orderedChecksum,
  adapters,
  rows,
};
