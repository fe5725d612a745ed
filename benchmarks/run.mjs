// The command behind `npm run bench`. See README.md, or run it with --help.
import { writeFileSync } from 'node:fs';
import { groups } from './groups/index.mjs';
import { measureBundles } from './harness/bundles.mjs';
import { describeMachine } from './harness/machine.mjs';
import { measureGroup } from './harness/measure-group.mjs';
import { parseOptions, usage, UsageError } from './harness/options.mjs';
import { formatBundles, formatGroup } from './report/text.mjs';

async function main(options) {
  const results = { machine: describeMachine(), options, groups: [] };
  if (options.against) {
    results.bundles = await measureBundles(options.against);
    console.log(formatBundles(results.bundles));
  }
  for (const name of options.groups) {
    const result = await measureGroup(name, options, (step) => console.error(step));
    console.log(formatGroup(result, options));
    if (result.rows.some((row) => row.mismatch)) process.exitCode = 1;
    results.groups.push(result);
    // Written after each group, so that an interrupted run keeps what it has measured.
    if (options.json) writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
  }
}

try {
  const options = parseOptions(process.argv.slice(2), groups);
  if (options.help) console.log(usage(groups));
  else await main(options);
} catch (error) {
  const isMisuse = error instanceof UsageError;
  console.error(isMisuse ? `${error.message}\n\n${usage(groups)}` : error);
  process.exitCode = isMisuse ? 2 : 1;
}
