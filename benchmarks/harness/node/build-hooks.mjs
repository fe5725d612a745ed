// Module hooks that take every `@keepsake/*` import from one build, so that adapters need not know.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageIn } from '../builds.mjs';

let build;

export function initialize(folder) {
  build = folder;
}

export function resolve(specifier, context, nextResolve) {
  const [scope, name] = specifier.split('/');
  if (scope !== '@keepsake') return nextResolve(specifier, context);
  // Node would go on to the parent folders, and find the current package there.
  if (!existsSync(packageIn(build, name))) {
    throw Object.assign(new Error(`no package ${specifier}`), { code: 'ERR_MODULE_NOT_FOUND' });
  }
  const parentURL = pathToFileURL(join(build, 'importer.mjs')).href;
  return nextResolve(specifier, { ...context, parentURL });
}
