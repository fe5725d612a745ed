import { add } from '../data/checksums.mjs';
import { perItem, RACE_SIZES } from './scale.mjs';

const methods = {
  push: (stack, item) => stack.push(item),
  peek: (stack) => stack.peek(),
  pop: (stack) => stack.pop(),
};

/** @type {import('../harness/types.mjs').Group} */
export const stack = {
  kind: 'race',
  note: 'Time per item pushed, read and popped.',
  sizes: RACE_SIZES,
  adapters: {
    async keepsake() {
      const { ImmutableStack } = await import('@keepsake/stack');
      return { empty: () => ImmutableStack.empty(), ...methods };
    },
    async immutable() {
      const { Stack } = await import('immutable');
      return { empty: () => Stack(), ...methods };
    },
  },
  rows: [
    {
      name: 'push then pop',
      operations: perItem,
      prepare: (adapter, size) => () => {
        let stack = adapter.empty();
        for (let i = 0; i < size; i++) stack = adapter.push(stack, i);
        let checksum = 0;
        for (let i = 0; i < size; i++) {
          checksum = add(checksum, adapter.peek(stack) ^ i);
          stack = adapter.pop(stack);
        }
        return checksum;
      },
    },
  ],
};
