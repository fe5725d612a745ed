function overflow(depth: number): number {
  return overflow(depth + 1) + 1; // The addition rules out a tail call.
}

/** Whether the engine threw `error` for want of stack. Each has its own error, so this provokes one. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  if (name !== 'RangeError' && name !== 'InternalError') return false;
  try {
    return overflow(0) < 0;
  } catch (sample) {
    return (sample as Error).message === message;
  }
}
