import { structuralComparer } from '@keepsake/core';
import { describe, isObject } from '@keepsake/core/internal';
import { keepsInsertionOrder, type Collection } from '../containers/layout';
import { type ContainerWriter } from '../containers/writer';
import { Application, type Change } from './application';
import { checkPatch, type Patch } from './operations';

/**
 * `state` with every operation of `patch` applied. It shares all that the patch leaves alone.
 *
 * @throws TypeError for a malformed patch, and Error if an old value in the patch differs from the
 * state's under `structuralComparer`. Nothing is changed in either case.
 */
export function applyPatch<State>(state: State, patch: Patch): State {
  checkPatch('applyPatch', patch);
  const application = new CheckedApplication(patch);
  try {
    return application.run(state) as State;
  } catch (error) {
    // A key that a collection refuses, such as one that has no place in its order.
    throw error instanceof TypeError ? application.mismatch(error.message, error) : error;
  }
}

/** Holds every operation against the state that it meets. */
class CheckedApplication extends Application {
  protected override expectOld(change: Change, found: unknown): void {
    if (!structuralComparer.equals(change.before, found)) {
      throw this.mismatch(`expected ${describe(change.before)}, found ${describe(found)}`);
    }
  }

  protected override expectMember(change: Change, member: unknown): void {
    if (!structuralComparer.equals(member, change.after))
      throw this.mismatch("a set's new member must be both the key and the value");
  }

  /**
   * A key that goes by identity is another object once a patch has been stored and read back. This
   * finds its twin by structure, in O(n): one with the expected value, where the change has one.
   */
  protected override storedKey(
    { contents, layout }: ContainerWriter,
    key: unknown,
    change: Change | undefined,
  ): unknown {
    const collection = contents as Collection;
    if (!isObject(key) || (layout !== 'map' && layout !== 'set') || collection.has(key)) return key;
    const valueOf = (twin: unknown): unknown => (layout === 'set' ? twin : collection.get(twin));
    const twins = Array.from(collection.keys()).filter(
      (stored) =>
        structuralComparer.equals(stored, key) &&
        (!change || structuralComparer.equals(valueOf(stored), change.before)),
    );
    const servesAsWell = (twin: unknown): boolean =>
      !keepsInsertionOrder(collection) &&
      structuralComparer.equals(valueOf(twin), valueOf(twins[0]));
    if (twins.slice(1).every(servesAsWell)) return twins[0] ?? key;
    throw this.mismatch(`${twins.length} keys look like ${describe(key)}, and none is that object`);
  }
}
