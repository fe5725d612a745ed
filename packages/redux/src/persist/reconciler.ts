import { checkFunction, isObject, isPlainObject } from '@keepsake/core/internal';

/**
 * Wraps redux-persist's `autoMergeLevel2`, which spreads every slice into a plain object. A stored
 * slice that is itself a collection, a record, a timeline or any other instance then comes back
 * whole, while plain slices are merged as before. The other two reconcilers need no wrapping.
 *
 * @example
 * persistReducer({ ...config, stateReconciler: persistReconciler(autoMergeLevel2) }, reducer);
 */
export function persistReconciler<State, Config>(
  reconcile: (inbound: never, original: State, reduced: State, config: Config) => State,
): (inbound: unknown, original: State, reduced: State, config: Config) => State {
  checkFunction('', 'persistReconciler', reconcile, 'reconcile');
  return (inbound, original, reduced, config) => {
    const merged = reconcile(inbound as never, original, reduced, config);
    if (!isObject(inbound)) return merged;
    const [after, before] = [merged, reduced] as Record<string, unknown>[];
    // A slice that the reconciler left alone is one that its reducer has rehydrated by itself.
    const whole = Object.entries(inbound).filter(
      ([key, slice]) =>
        after[key] !== before[key] && (isInstance(slice) || isInstance(before[key])),
    );
    return { ...merged, ...Object.fromEntries(whole) };
  };
}

function isInstance(value: unknown): boolean {
  return isObject(value) && !isPlainObject(value);
}
