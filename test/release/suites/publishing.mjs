// Rehearses the release workflow against a registry on this machine that has no uplink.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { condaProgram } from '../conda.mjs';
import { install, newFolder, root, run, tarballs, tool } from '../projects.mjs';

test('actionlint passes the workflows', () => {
  const workflows = ['ci', 'release'].map((name) => `.github/workflows/${name}.yml`);
  run(root, condaProgram('actionlint'), ...workflows);
});

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startRegistry(t, folder) {
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: join(folder, 'storage'),
    auth: { htpasswd: { file: join(folder, 'htpasswd') } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$authenticated' } },
    log: { type: 'stdout', level: 'error' },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const args = ['--config', join(folder, 'config.yaml'), '--listen', address];
  const server = spawn(tool('verdaccio'), args, { stdio: 'ignore' });
  t.after(() => server.kill());
  const url = `http://${address}/`;
  while (!(await fetch(`${url}-/ping`).catch(() => false))) {
    assert.equal(server.exitCode, null, 'Verdaccio did not start');
    await setTimeout(200);
  }
  return url;
}

async function signUp(url) {
  const response = await fetch(`${url}-/user/org.couchdb.user:rehearsal`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'rehearsal', password: 'rehearsal' }),
  });
  return (await response.json()).token;
}

test('every package is published, and installs and runs from the registry', async (t) => {
  const folder = newFolder();
  const url = await startRegistry(t, folder);
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // A scope's own registry outranks the general one, so both are named.
  const settings = [
    `npm_config_registry=${url}`,
    `npm_config_@keepsake:registry=${url}`,
    `npm_config_cache=${join(folder, 'cache')}`,
    'npm_config_noproxy=127.0.0.1',
    `NPM_TOKEN=${await signUp(url)}`,
  ];
  const locally = (cwd, ...command) => run(cwd, 'env', ...settings, ...command);
  assert.equal(locally(root, 'npm', 'config', 'get', 'registry').trim(), url);
  const publish = (tag) => locally(root, process.execPath, 'scripts/publish.mjs', tag);

  assert.throws(() => publish('v9.9.9'), /The tag v9.9.9 is not the version/);
  assert.equal(publish(`v${version}`).match(/^Published/gm).length, Object.keys(tarballs).length);

  const [alone, kit] = ['list', 'collections'].map((name) => {
    const project = install();
    locally(project, 'npm', 'install', '--no-audit', '--no-fund', `@keepsake/${name}`);
    return project;
  });
  const use = "String(require('@keepsake/list').ImmutableList.of(1).push(2))";
  assert.match(run(alone, process.execPath, '--print', use), /^ImmutableList.*\[1, 2\]/);
  assert.match(run(kit, process.execPath, 'smoke.mjs'), /^12 kinds/);
});
