// A small value is written by plain recursion. Only a large one is worth generators, which can pause.
import { isObject, isPlainObject, tagOf, traitsOf } from '@keepsake/core/internal';
import { isLiteral } from '@keepsake/state/internal';
import { contentsOf, KINDS, sizeOf } from '../format/kinds';
import { TIMELINE } from '../format/tags';

const MAX_VALUES = 256;

/** Whether `value` holds few values in all, and so no cycle. It does not look inside users' classes. */
export function isSmall(value: unknown): boolean {
  try {
    return !isObject(value) || roomAfter(value, MAX_VALUES) >= 0;
  } catch {
    return false; // The careful way will meet the fault again, and know its path.
  }
}

/** What is left of `room` once the contents of `value` are counted. It stops below zero. */
function roomAfter(value: object, room: number): number {
  if (Array.isArray(value)) {
    room -= value.length;
    for (let i = 0; i < value.length && room >= 0; i++)
      if (isObject(value[i])) room = roomAfter(value[i], room);
    return room;
  }
  if (!isLiteral(value) && !isPlainObject(value)) {
    const tag = traitsOf(value)?.kind ?? tagOf(value);
    if (tag === TIMELINE) return -1;
    const kind = KINDS.get(tag);
    if (!kind) return room;
    if (sizeOf(value, kind) > room) return -1;
    return roomAfter(Array.from(contentsOf(value, kind)), room);
  }
  for (const name in value) {
    if (--room < 0) break;
    const child = value[name];
    if (isObject(child)) room = roomAfter(child, room);
  }
  return room;
}
