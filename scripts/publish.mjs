// Usage: NPM_TOKEN=... node scripts/publish.mjs <tag>
// Publishes every package to the registry that npm is set to, each after those that it needs. A
// package that is there already is skipped, so a run that stopped halfway can be repeated.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function stop(problem) {
  console.error(problem);
  process.exit(1);
}

const packages = [...readdirSync('packages').map((name) => `packages/${name}`), '.'].map(
  (folder) => ({ folder, ...JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) }),
);

const [tag] = process.argv.slice(2);
const stale = packages.filter(({ version }) => `v${version}` !== tag).map(({ name }) => name);
if (stale.length > 0) stop(`The tag ${tag} is not the version of ${stale.join(', ')}.`);
if (!process.env.NPM_TOKEN) stop('NPM_TOKEN is not set.');

const npm = (args, options) => spawnSync('npm', args, { encoding: 'utf8', ...options });
const registry = new URL(npm(['config', 'get', 'registry']).stdout.trim());
const token = `npm_config_//${registry.host}${registry.pathname}:_authToken`;
const env = { ...process.env, [token]: process.env.NPM_TOKEN };
const published = new Set();

function publish({ folder, name, version, dependencies = {} }) {
  if (published.has(name)) return;
  published.add(name);
  packages.filter((other) => other.name in dependencies).forEach(publish);
  if (npm(['view', `${name}@${version}`, 'version'], { env }).stdout.trim() === version) {
    return console.log(`${name}@${version} is there already.`);
  }
  const { status, stderr } = npm(['publish'], { cwd: folder, env });
  if (status !== 0) stop(`${name} was not published:\n${stderr}`);
  console.log(`Published ${name}@${version}.`);
}

packages.forEach(publish);
