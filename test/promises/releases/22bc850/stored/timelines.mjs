// A stored timeline keeps its states, labels, limit and place, and shares structure again.
import { parse, stringify, Timeline } from '@keepsake/collections';
import { states } from './support/states.mjs';

const history = (limit) =>
  Timeline.of(states[0], { limit }).commit(states[1], 'Edit').commit(states[2]);
const timelineCase = (value) => ({
  write: () => stringify(value),
  open: (text) => parse(text),
  expected: () => value,
});

export const cases = {
  undone: timelineCase(history().undo()),
  atItsLimit: timelineCase(history(2)),
  besideItsPresent: timelineCase({ history: history(), users: states[2].users }),
  sharing: {
    write: () => stringify(history()),
    open(text) {
      const timeline = parse(text);
      return timeline.at(1).list === timeline.at(2).list;
    },
    expected: () => true,
  },
};
