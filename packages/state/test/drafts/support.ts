import { isDraft } from '@keepsake/state';

/** Every object that can be reached from `root`, but not through a draft. */
function reach(root: unknown): object[] {
  const found = new Set([root]);
  for (const value of found) {
    if (typeof value !== 'object' || value === null || isDraft(value)) continue;
    const isNative = value instanceof Map || value instanceof Set;
    for (const child of isNative ? value : Object.values(value)) found.add(child);
  }
  return [...found].filter((value) => typeof value === 'object' && value !== null);
}

export const draftsIn = (root: unknown) => reach(root).filter(isDraft).length;

export function deepFreeze<T>(root: T): T {
  reach(root).forEach(Object.freeze);
  return root;
}

/** How many cases a model test tries. Set KEEPSAKE_RUNS for a longer search. */
export const runs = (usual: number) => Number(process.env.KEEPSAKE_RUNS ?? usual);
