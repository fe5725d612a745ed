import { checkMerge, containers, rowKinds } from '../../../test/support/merge-model';

const RUNS = Number(process.env.KEEPSAKE_RUNS ?? 200);
const SEED = Number(process.env.KEEPSAKE_SEED ?? 1);

describe.each(Object.keys(containers))('in a random merge, with a %s', (container) => {
  test.each(rowKinds)('every change to %s is kept or listed, on its own row', (rowKind) => {
    expect(() => {
      for (let run = 0; run < RUNS; run++) checkMerge(container, rowKind, SEED * RUNS + run);
    }).not.toThrow();
  });
});
