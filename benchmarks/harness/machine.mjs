import { cpus } from 'node:os';

/** What a reader needs to know about where figures were measured. */
export function describeMachine() {
  return {
    node: process.version,
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model,
    cores: cpus().length,
  };
}

/**
 * The young generation starts at the size that it grows to in a busy process. Otherwise a library that
 * has skipped rows would collect more often than one that has not.
 */
export const V8_FLAGS = ['--expose-gc', '--min-semi-space-size=16'];
