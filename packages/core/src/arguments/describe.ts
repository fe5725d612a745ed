import { isDate, isIterable, isObject, tagOf } from './natives';

/** Roughly how many characters a value gets in an error message. */
const MESSAGE_ROOM = 80;

/** The same for `toString()`: about ten lines of a terminal. */
export const DISPLAY_ROOM = 800;

/** Room for the whole of any path that a person would write. */
export const PATH_ROOM = 400;

/** Too little room to show an object's contents. Room halves at each level, so cycles end here. */
const MIN_ROOM = 16;

/** Shows any value in about `room` characters. Never throws. */
export function describe(value: unknown, room: number = MESSAGE_ROOM): string {
  try {
    if (isObject(value)) return describeObject(value, room);
    if (typeof value === 'function') return 'a function';
    const shown = Object.is(value, -0) ? '-0' : clip(String(value), room);
    if (typeof value === 'string') return `'${shown}'`;
    return typeof value === 'bigint' ? `${shown}n` : shown;
  } catch {
    return '?';
  }
}

function clip(text: string, room: number): string {
  return text.length > room ? `${text.slice(0, room)}...` : text;
}

function describeObject(value: object, room: number): string {
  if (isDate(value)) return `Date(${value.toJSON()})`;
  const tag = clip(tagOf(value), MESSAGE_ROOM);
  if (/^(Error|RegExp|URL)$/.test(tag)) return clip(String(value), room);
  const { size, length = size } = value as { size?: unknown; length?: unknown };
  // An iterable without a size may be endless, or usable only once.
  const isList = isIterable(value) && typeof length === 'number';
  const isMap = !isList || tag.includes('Map');
  const parts: string[] = [];
  let used = room < MIN_ROOM ? room : 0;
  for (const item of (isList ? value : Object.entries(value)) as Iterable<unknown[]>) {
    if (used >= room) {
      parts.push('...');
      break;
    }
    const part = isMap
      ? `${isList ? `${describe(item[0], room >> 1)} =>` : `${clip(item[0] as string, room)}:`} ${describe(item[1], room >> 1)}`
      : describe(item, room >> 1);
    parts.push(part);
    used += part.length + 2;
  }
  const title =
    tag === 'Object' || tag === 'Array' ? '' : isList ? `${tag}(${length}) ` : `${tag} `;
  return isMap ? `${title}{${parts.join(', ')}}` : `${title}[${parts.join(', ')}]`;
}
