import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from './run.mjs';

/** The path of `program`, from conda-forge's package `spec`. It is installed at the first use. */
export function condaProgram(program, spec = program) {
  const prefix = fileURLToPath(new URL(`.conda/${program}`, import.meta.url));
  const path = `${prefix}/bin/${program}`;
  if (existsSync(path)) return path;
  const missing = spawnSync('micromamba', ['--version']).error;
  assert.ok(!missing, `Installing ${spec} from conda-forge needs micromamba on the path.`);
  run('.', 'micromamba', 'create', '--yes', '--prefix', prefix, '--channel', 'conda-forge', spec);
  return path;
}
