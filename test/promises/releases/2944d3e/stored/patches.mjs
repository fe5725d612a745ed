// A stored patch must still apply, and still undo.
import { applyPatch, diff, invertPatch, parse, stringify } from '@keepsake/collections';
import { states } from './support/states.mjs';
import { inEachVersion } from './support/versions.mjs';

function patchCase(before, after, format) {
  return {
    write: () => format.stringify(diff(before, after)),
    open(text) {
      const patch = format.parse(text);
      return [applyPatch(before, patch), applyPatch(after, invertPatch(patch))];
    },
    expected: () => [after, before],
  };
}

export const cases = {
  ...inEachVersion((version) => {
    const codec = { stringify: (patch) => stringify(patch, version), parse };
    return {
      everyContainer: patchCase(states[0], states[1], codec),
      fields: patchCase(states[1], states[2], codec),
      wholeState: patchCase(1, states[0].users, codec),
    };
  }),
  plainJson: patchCase({ a: [1, 2], b: { c: 1 }, d: 0 }, { e: 1, a: [1, 5, 2], b: { c: 2 } }, JSON),
};
