import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild'; // The root's, which the release tests also use.
import { buildOf, builtPackages, CURRENT_BUILD, packageIn } from './builds.mjs';

const COLLECTION_NAME = /^(Immutable|Frozen)/;

function gzippedBytes(build, name, member) {
  const entry = join(packageIn(build, name), 'dist/index.js');
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${member} } from ${JSON.stringify(entry)}`, resolveDir: build },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    // The root's tsconfig.json would point `@keepsake/*` at the current sources.
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

function unlessAbsent(measure) {
  try {
    return measure();
  } catch (error) {
    if (!/No matching export|Could not resolve/.test(error.message)) throw error;
  }
}

/** The bytes of each collection bundled alone, minified and gzipped: now, and at the commit. */
export async function measureBundles(commit) {
  const build = buildOf(commit);
  const bundles = [];
  for (const name of builtPackages(CURRENT_BUILD)) {
    const members = Object.keys(await import(`@keepsake/${name}`));
    for (const member of members.filter((member) => COLLECTION_NAME.test(member))) {
      bundles.push({
        name: member,
        keepsake: gzippedBytes(CURRENT_BUILD, name, member),
        baseline: unlessAbsent(() => gzippedBytes(build, name, member)),
      });
    }
  }
  return bundles;
}
