import { orderedChecksum } from '../../data/checksums.mjs';
import { adapters } from './adapters.mjs';
import { rows } from './rows.mjs';

const SCORED_SIZES = [100, 10_000];

/** @type {import('../../harness/types.mjs').Group} */
export const frozen = {
  kind: 'payoff',
  note:
    'Time per look-up, or per map built, in a process that has used every strategy.\n' +
    'The score counts the hit and miss rows at 100 and 10,000 keys.',
  sizes: SCORED_SIZES,
  isScored: ({ role, size }) => ['hit', 'miss'].includes(role) && SCORED_SIZES.includes(size),
  checksum: orderedChecksum,
  adapters,
  rows,
};
