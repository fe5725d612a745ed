// Records and checks users' programs: that they compile, and what they print.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile } from '../release/compile.mjs';
import { run } from '../release/run.mjs';
import { corrections } from './corrections.mjs';
import { folderIn } from './project.mjs';
import { transpile } from './transpile.mjs';

const asWritten = (source) => source;
// The umbrella is built by itself, with its own copy of the code and the types.
const onUmbrella = (source) => source.replaceAll(/'@keepsake\/\w+'/g, "'@keepsake/collections'");

/** The ways to load the packages. `type` is for the project's manifest, and `module` for the compiler. */
const STYLES = [
  { style: 'import', type: 'module', module: 'esnext', adapt: asWritten },
  { style: 'require', type: 'commonjs', module: 'commonjs', adapt: asWritten },
  { style: 'import of the umbrella', type: 'module', module: 'esnext', adapt: onUmbrella },
  { style: 'require of the umbrella', type: 'commonjs', module: 'commonjs', adapt: onUmbrella },
];
const HELPER = 'show';

const namesIn = (recording) =>
  readdirSync(join(recording, 'programs')).map((file) => basename(file, '.ts'));
const outputFile = (recording, program) => join(recording, 'output', `${program}.txt`);

/** The recording's programs, each set up once for each style. */
export function installPrograms(recording, project) {
  return STYLES.flatMap(({ style, type, module, adapt }) => {
    const folder = folderIn(project);
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
    for (const name of namesIn(recording)) {
      const source = adapt(readFileSync(join(recording, 'programs', `${name}.ts`), 'utf8'));
      writeFileSync(join(folder, `${name}.ts`), source);
      writeFileSync(join(folder, `${name}.js`), transpile(source, module));
    }
    return namesIn(recording)
      .filter((name) => name !== HELPER)
      .map((name) => ({ name, style, folder }));
  });
}

const outputOf = ({ name, folder }) => run(folder, process.execPath, `${name}.js`);

export function checkCompiles(programs) {
  const files = programs.map(({ name, folder }) => join(folder, `${name}.ts`));
  const complaints = compile(files, { module: 'node16', target: 'es2023', skipLibCheck: true });
  assert.ok(complaints === '', `A released program no longer compiles:\n${complaints}`);
}

export function checkOutput(recording, program) {
  const corrected = (line) =>
    corrections.find(
      (fix) =>
        fix.release === basename(recording) && fix.program === program.name && fix.was === line,
    )?.now ?? line;
  const recorded = readFileSync(outputFile(recording, program.name), 'utf8');
  assert.deepEqual(outputOf(program).split('\n'), recorded.split('\n').map(corrected));
}

export function recordOutput(recording, project) {
  const programs = installPrograms(recording, project);
  checkCompiles(programs);
  mkdirSync(join(recording, 'output'));
  for (const program of programs) {
    if (program.style === 'import')
      writeFileSync(outputFile(recording, program.name), outputOf(program));
    else checkOutput(recording, program);
  }
}
