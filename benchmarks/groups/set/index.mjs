import { unorderedChecksum } from '../../data/checksums.mjs';
import { RACE_SIZES } from '../scale.mjs';
import { adapters } from './adapters.mjs';
import { rows } from './rows.mjs';

/** @type {import('../../harness/types.mjs').Group} */
export const set = {
  kind: 'race',
  note: 'Time per operation. Members are words by default.',
  sizes: RACE_SIZES,
  checksum: unorderedChecksum,
  adapters,
  rows,
};
