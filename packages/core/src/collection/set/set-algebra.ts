// The three regions of two overlapping sets, as bit flags. Each set operation keeps some of them.

/** Only in the receiver. */
export const MINE = 1;
export const BOTH = 2;
/** Only in the argument. */
export const THEIRS = 4;
