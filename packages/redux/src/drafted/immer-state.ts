// Redux Toolkit changes a value in place only if Immer takes it for a draft, which is any value
// with a state under the symbol `immer-state`. This gives our drafts such a state. Immer 10 and 11
// read it in these ways:
//
//   isDraft(draft)         whether there is a state
//   original(draft)        state.base_
//   current(draft)         if (!state.modified_) return state.base_
//   produce(draft, …)      state.copy_ || state.base_, to read a property
//   finishing a recipe     state.scope_, to leave alone a draft that is not its own
//
// Each read of the symbol gives a new state, so `base_` can tell `original`, which reads it first,
// from `current`, which reads it second.
import { type DraftNode } from '@keepsake/state/internal';

type State = Record<string, unknown>;

export const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');
const IMMER_DRAFTABLE = /* @__PURE__ */ Symbol.for('immer-draftable');

/**
 * Immer's minified builds rename the fields. These are the names in 10.0 to 11.2, and they are
 * read afresh from a real draft whose fields are named in another way.
 */
let minified = { base: 't', draft: '', copy: 'e' };

/** What a real draft of Immer's started from. Until it has a copy, nothing in it has changed. */
export function readState(draft: object): { base: unknown; hasCopy: boolean } {
  const state = (draft as { [IMMER_STATE]: State })[IMMER_STATE];
  if ('base_' in state) return { base: state.base_, hasCopy: !!state.copy_ };
  if (state[minified.draft] !== draft && !(draft instanceof Map || draft instanceof Set)) {
    // The state of an object or an array lists its base, the draft and its copy, in that order.
    const names = Object.keys(state);
    const at = names.findIndex((name) => state[name] === draft);
    if (at > 0) minified = { base: names[at - 1], draft: names[at], copy: names[at + 1] };
  }
  return { base: state[minified.base], hasCopy: !!state[minified.copy] };
}

export function answerImmer(node: DraftNode, key: symbol): unknown {
  if (key === IMMER_DRAFTABLE) return true;
  return key === IMMER_STATE ? new Proxy({ node, isFirstRead: true }, STATE_TRAPS) : undefined;
}

const STATE_TRAPS: ProxyHandler<{ node: DraftNode; isFirstRead: boolean }> = {
  get(target, name) {
    const node = target.node.checkLive();
    if (name === 'copy_' || name === minified.copy) return node.draft;
    if (!target.isFirstRead) return node.currentOf(node.draft);
    target.isFirstRead = false;
    return name === 'base_' || name === minified.base ? node.base : undefined;
  },
  set() {
    throw new TypeError(
      "drafted: this version of Immer cannot read the draft. Use Keepsake's current(draft)",
    );
  },
};
