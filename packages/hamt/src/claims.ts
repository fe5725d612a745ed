// Which nodes a builder has made since it was last sealed, and so may write in place.
//
// A node's place in a trie follows from its level and the hash bits that lead to it. Whatever a write
// leaves at a place is new, so one bit for each place says all that a slot in every node would.
import { type Owner } from '@keepsake/core/internal';

/** Covers five levels. Below them, nodes are small and seldom written twice. */
const MAX_WORDS = 8192;

export class Claims {
  /** Sixteen places to a word. A place is its hash bits, under a leading 1 that marks the level. */
  private readonly words = [0, 0];

  constructor(readonly owner: Owner) {}

  /** Whether the node that `code` leads to at the level `shift` was claimed already. Claims it. */
  claim(code: number, shift: number): boolean {
    const { words } = this;
    const place = (1 << shift) | (code & ((1 << shift) - 1));
    const at = place >> 4;
    if (at >= words.length) {
      // The table grows by one word per copied node, so a short-lived builder allocates almost nothing.
      if (words.length < MAX_WORDS) words.push(0);
      return false;
    }
    const word = words[at];
    words[at] = word | (1 << (place & 15));
    return word === words[at];
  }
}
