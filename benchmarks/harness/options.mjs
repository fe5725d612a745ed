import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { resolveCommit } from './builds.mjs';
import { selectCases, selectLibraries } from './selection.mjs';

const DEFAULT_ROUNDS = 3;
// Small, yet more than one node in every library's tree.
const SMOKE_SIZE = 200;
// Some rows remove five items, or half of them.
const MIN_SIZE = 8;

const FLAGS = {
  rounds: { type: 'string' },
  rows: { type: 'string' },
  libraries: { type: 'string' },
  sizes: { type: 'string' },
  json: { type: 'string' },
  against: { type: 'string' },
  chromium: { type: 'boolean', default: false },
  mixed: { type: 'boolean', default: false },
  self: { type: 'boolean', default: false },
  smoke: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
};

/** A mistake on the command line. */
export class UsageError extends Error {}

/** The help text. */
export function usage(groups) {
  return `Usage: npm run bench -- [group ...] [options]

Groups: ${Object.keys(groups).join(', ')} (default: all)

  --rounds N       keep each row's best of N processes (default: ${DEFAULT_ROUNDS})
  --rows REGEX     only the rows whose name matches
  --libraries a,b  only these libraries
  --sizes m,n      these sizes in place of each group's own
  --json FILE      also write the results to FILE
  --chromium       run in Chromium, and not on Node
  --mixed          first use each library on several kinds of collection, key and item
  --self           race Keepsake against itself, to show the noise
  --against COMMIT race Keepsake against its build at COMMIT, and only the peers in --libraries
  --smoke          run each row once at size ${SMOKE_SIZE} and compare checksums; measure nothing`;
}

/**
 * Turns command-line arguments into plain options, which name only groups with something to run.
 *
 * @throws UsageError for any bad argument, before anything is measured.
 */
export function parseOptions(args, groups) {
  const { values, positionals } = blaming('Bad arguments', () =>
    parseArgs({ args, options: FLAGS, allowPositionals: true }),
  );
  const names = positionals.length > 0 ? [...new Set(positionals)] : Object.keys(groups);
  checkKnown('group', names, Object.keys(groups));

  const libraries = values.libraries?.split(',');
  const knownLibraries = names.flatMap((name) => Object.keys(groups[name].adapters));
  checkKnown('library', libraries ?? [], [...new Set(knownLibraries)]);

  blaming('--rows', () => new RegExp(values.rows));
  if (values.json && !existsSync(dirname(values.json))) {
    throw new UsageError(`--json: the folder ${dirname(values.json)} does not exist`);
  }

  const rounds = parseInteger('--rounds', values.rounds ?? DEFAULT_ROUNDS, 1);
  const sizes = values.sizes?.split(',').map((size) => parseInteger('--sizes', size, MIN_SIZE));
  const options = { ...values, libraries, rounds, sizes };
  if (values.against !== undefined) {
    if (values.self) throw new UsageError('--against: cannot be combined with --self');
    options.against = blaming('--against', () => resolveCommit(values.against));
  }
  if (values.smoke) Object.assign(options, { rounds: 1, sizes: sizes ?? [SMOKE_SIZE] });

  const hasWork = (group) =>
    selectCases(group, options).length > 0 && selectLibraries(group, options).length > 0;
  const selected = names.filter((name) => hasWork(groups[name]));
  if (selected.length === 0) throw new UsageError(`--rows: no row matches /${values.rows}/`);
  return { ...options, groups: selected };
}

function blaming(subject, parse) {
  try {
    return parse();
  } catch (error) {
    throw new UsageError(`${subject}: ${error.message}`, { cause: error });
  }
}

function checkKnown(noun, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`Unknown ${noun} "${unknown}": expected one of ${known.join(', ')}`);
  }
}

function parseInteger(flag, text, minimum) {
  const value = Number(text);
  if (!Number.isSafeInteger(value) || value < minimum) {
    throw new UsageError(`${flag}: expected an integer of at least ${minimum}, got "${text}"`);
  }
  return value;
}
