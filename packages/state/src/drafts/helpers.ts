import { wrongType } from '@keepsake/core/internal';
import { nodeOf, type DraftNode } from './node';
import type { Draft, Undrafted } from './types';

/** Whether `value` is a draft of {@link produce}. O(1). */
export function isDraft(value: unknown): boolean {
  return nodeOf(value) !== undefined;
}

/**
 * What `draft` holds now, as a value that may outlive the recipe. It shares all that is unchanged,
 * and costs what ending the recipe would.
 *
 * @throws TypeError unless `draft` is a draft whose recipe is running.
 */
export function current<T>(draft: T): Undrafted<T> {
  return liveNode('current', draft).currentOf(draft) as Undrafted<T>;
}

/**
 * The value that `draft` started from. O(1).
 *
 * @throws TypeError unless `draft` is a draft whose recipe is running.
 */
export function original<T>(draft: T): Undrafted<T> {
  return liveNode('original', draft).base as Undrafted<T>;
}

/**
 * Returns `value`, typed as a draft, so that it can be assigned to one.
 *
 * @example
 * draft.tags = castDraft(ImmutableSet.of('new'));
 */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>;
}

function liveNode(method: string, draft: unknown): DraftNode {
  const node = nodeOf(draft);
  if (!node) throw wrongType('', method, 'the argument', 'a draft', draft);
  return node.checkLive();
}
