// What the DevTools monitor shows for a Keepsake value. It is for reading only, and is never revived.
import { describe, enter, isPlainObject, leave, tagOf, traitsOf } from '@keepsake/core/internal';
import { Timeline } from '@keepsake/state';

/** The monitor shows `data` in the place of this object, under the name of the type. */
export interface Tagged {
  readonly __serializedType__: string;
  readonly data: unknown;
}

export function readable(value: object): Tagged {
  try {
    return view(value) as Tagged;
  } catch {
    // A cycle or a dead Immer draft must not break the dispatch that is being logged.
    return { __serializedType__: traitsOf(value)?.kind ?? tagOf(value), data: [describe(value)] };
  }
}

function view(value: unknown): unknown {
  if (typeof value === 'bigint') return describe(value);
  const traits = traitsOf(value);
  enter('devToolsOptions');
  try {
    if (traits) return { __serializedType__: traits.kind, data: view(contentsOf(value as object)) };
    const tag = tagOf(value);
    if (tag === 'Map' || tag === 'Set')
      return { __serializedType__: tag, data: view(Array.from(value as Iterable<unknown>)) };
    if (Array.isArray(value)) return value.map(view);
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, view(field)]));
  } finally {
    leave();
  }
}

function contentsOf(value: object): object {
  // Every past state in full would multiply each message by the length of the history.
  if (Timeline.is(value)) return { present: value.present, index: value.index, size: value.size };
  const { shape, ordered } = traitsOf(value)!;
  if (shape === 'record') return { ...value };
  const items = Array.from(value as Iterable<unknown>);
  if (shape !== 'map') return items;
  const pairs = items as [unknown, unknown][];
  const hasOnly = (type: string): boolean => pairs.every(([key]) => typeof key === type);
  // An object would reorder numeric keys, and confuse 5 with '5'.
  return hasOnly('string') || (!ordered && hasOnly('number')) ? Object.fromEntries(pairs) : pairs;
}
