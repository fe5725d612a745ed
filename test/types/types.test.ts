import { spawnSync } from 'node:child_process';

test('the *.types.ts files compile, with an error wherever they expect one', () => {
  const args = [require.resolve('typescript/bin/tsc'), '--project', __dirname];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stdout + stderr).toBe('');
  expect(status).toBe(0);
});
