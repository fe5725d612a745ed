import { encode } from '@keepsake/collections';

/** A release from before version 2 refuses the option. */
function writesVersion2() {
  try {
    return encode(null, { formatVersion: 2 }).version === 2;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** The cases that `casesWith(options)` gives for each version of the format that the release writes. */
export function inEachVersion(casesWith) {
  const second = writesVersion2() ? Object.entries(casesWith({ formatVersion: 2 })) : [];
  return {
    ...casesWith({}),
    ...Object.fromEntries(second.map(([name, stored]) => [`${name}InVersion2`, stored])),
  };
}
