// Positions as the array methods `at`, `slice` and `splice` read them.
import { wrongType, type Receiver } from './checks';

/** Truncates towards zero, and reads `NaN` as zero. */
export function toInteger(
  receiver: Receiver,
  method: string,
  name: string,
  value: unknown,
): number {
  if (typeof value === 'bigint' || typeof value === 'symbol') {
    throw wrongType(receiver, method, name, 'a number', value);
  }
  return Math.trunc(value as number) || 0;
}

/** A position in `0..size`. A negative one counts from the end. */
export function toBound(
  receiver: { readonly size: number },
  method: string,
  name: 'start' | 'end',
  value: number | undefined,
): number {
  const { size } = receiver;
  if (value === undefined) return name === 'start' ? 0 : size;
  const position = toInteger(receiver, method, name, value);
  return position < 0 ? Math.max(size + position, 0) : Math.min(position, size);
}
