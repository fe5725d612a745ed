/**
 * Wrong results that a release's programs recorded, and that have since been corrected. `was` and
 * `now` are whole lines of output.
 *
 * @type {{ release: string, program: string, was: string, now: string, why: string }[]}
 */
export const corrections = [];
