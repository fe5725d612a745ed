/** Adds within 32 bits, so that a timed loop never allocates a number. */
export const add = (sum, value) => (sum + value) | 0;

const mix = (checksum, value) => Math.imul(checksum ^ value, 0x01000193) ^ (checksum >>> 15);

/** Digests a number, a string or a `[key, value]` pair of them. */
function digest(item) {
  if (Array.isArray(item)) return mix(mix(1, digest(item[0])), digest(item[1]));
  if (item === (item | 0)) return mix(mix(2, item), item >> 16);
  const text = String(item);
  let checksum = 1;
  for (let index = 0; index < text.length; index++) {
    checksum = mix(checksum, text.charCodeAt(index));
  }
  return checksum;
}

const checksumWith = (combine) => (items) => {
  let checksum = 1;
  for (const item of items) checksum = combine(checksum, digest(item));
  return checksum;
};

/** Digests an iterable whose order counts. */
export const orderedChecksum = checksumWith(mix);

/** Digests an iterable whose order is unspecified. */
export const unorderedChecksum = checksumWith(add);
