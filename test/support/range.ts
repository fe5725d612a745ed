/** The integers `start..start+count-1`. */
export function range(count, start = 0) {
  return Array.from({ length: count }, (_, i) => start + i);
}
