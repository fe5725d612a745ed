// A stored timeline keeps its states, labels, limit and place, and shares structure again.
import { parse, stringify, Timeline } from '@keepsake/collections';
import { states } from './support/states.mjs';
import { inEachVersion } from './support/versions.mjs';

const rows = Array.from({ length: 300 }, (_, id) => ({ id }));
const history = (limit) =>
  Timeline.of(states[0], { limit }).commit(states[1], 'Edit').commit(states[2]);
export const cases = inEachVersion((version) => {
  const timelineCase = (value) => ({
    write: () => stringify(value, version),
    open: (text) => parse(text),
    expected: () => value,
  });

  return {
    undone: timelineCase(history().undo()),
    atItsLimit: timelineCase(history(2)),
    besideItsPresent: timelineCase({ history: history(), users: states[2].users }),
    tableLoaded: timelineCase(Timeline.of({ rows: [] }).commit({ rows })),
    sharing: {
      write: () => stringify(history(), version),
      open(text) {
        const timeline = parse(text);
        return timeline.at(1).list === timeline.at(2).list;
      },
      expected: () => true,
    },
  };
});
