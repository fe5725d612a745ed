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
