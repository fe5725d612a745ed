// When a full garbage collection finds no instance of a class, V8 forgets its layout, and discards all the
// code that it compiled for it. A helper that lives for one bulk operation would then start in the
// interpreter each time, and take several times as long. One idle instance prevents that.

const specimens = /* @__PURE__ */ new Map<unknown, unknown>();

/**
 * Keeps what `make` gives, the first time that it is passed. That must hold nothing of the user's.
 * Call it after the work, by when the layouts have settled.
 */
export function keepSpecimens(make: () => unknown): void {
  if (!specimens.has(make)) specimens.set(make, make());
}
