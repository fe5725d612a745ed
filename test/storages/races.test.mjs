// Two tabs write one journal at the same moment. KEEPSAKE_RACES sets the races for each storage.
/* global racer */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shareWrites, tabs } from './site.mjs';

const RACES = Number(process.env.KEEPSAKE_RACES ?? 15);

const edits = (count) => Array(count).fill('edit');
const PLANS = [
  { a: edits(5), b: ['replace'] },
  { a: edits(40), b: edits(40) },
  { a: ['replace', 'replace', 'replace'], b: ['edit', 'replace', 'replace'] },
  { a: edits(8), b: ['compact', 'compact'] },
  { a: ['edit', 'compact', 'edit'], b: ['compact', 'edit', 'compact'] },
];

/** Tabs that shared a process would take turns, and share their cache of localStorage too. */
async function assertParallel(pages) {
  const spin = () => {
    const began = Date.now();
    while (Date.now() < began + 500);
    return began;
  };
  const [first, second] = await Promise.all(pages.map((page) => page.evaluate(spin)));
  assert.ok(Math.abs(first - second) < 500, 'the tabs share a process');
}

async function race(pages, store, round) {
  const place = [store, `race-${round}`];
  const plan = PLANS[round % PLANS.length];
  const ask = (page, method, ...args) =>
    page.evaluate(([method, args]) => racer[method](...args), [method, args]);
  const settle = () => store === 'localStorage' && shareWrites(pages);

  await ask(pages[0], 'seed', ...place);
  await settle();
  for (const page of pages) assert.ok(await ask(page, 'open', ...place));
  const at = Date.now() + 30;
  const starts = { a: at, b: at + (round % 7) - 3 };
  const runs = await Promise.all(
    ['a', 'b'].map((by, i) => ask(pages[i], 'run', { by, steps: plan[by], at: starts[by] })),
  );
  await settle();

  const [found, other] = await Promise.all(
    pages.map((page) => ask(page, 'outcome', ...place, plan)),
  );
  const story = JSON.stringify({ round, runs, found });
  assert.deepEqual(found, other, story);
  assert.ok(found.isWhole, story);
  for (const { error = 'conflict' } of runs) assert.equal(error, 'conflict', story);
  const savers = runs.filter(({ saved }) => saved > 0);
  if (store === 'indexedDbStorage')
    assert.deepEqual(
      savers.map(({ by, saved }) => [by, saved]),
      [[found.by, found.n]],
      story,
    );
  assert.ok(await ask(pages[round % 2], 'goesOn', ...place), story);
  return {
    overlapped: runs[0].began <= runs[1].ended && runs[1].began <= runs[0].ended,
    lostSaves: savers.some(({ by, saved }) => by !== found.by || saved > found.n),
    openedAtStart: found.n === 0,
  };
}

for (const store of ['localStorage', 'indexedDbStorage']) {
  test(`${store}: after two tabs race, it opens at a state that was saved`, async (t) => {
    const pages = await tabs(t, 2);
    await assertParallel(pages);
    const results = [];
    for (let round = 0; round < RACES; round++) results.push(await race(pages, store, round));
    for (const name of Object.keys(results[0]))
      t.diagnostic(`${name}: ${results.filter((result) => result[name]).length} of ${RACES}`);
  });
}
