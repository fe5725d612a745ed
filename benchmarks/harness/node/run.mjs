import { fork } from 'node:child_process';
import { once } from 'node:events';
import { V8_FLAGS } from '../machine.mjs';

export async function runOnNode(job) {
  const worker = fork(new URL('./worker.mjs', import.meta.url), [JSON.stringify(job)], {
    execArgv: V8_FLAGS,
    env: { ...process.env, NODE_ENV: 'production' },
    // benny announces every suite on standard output.
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  let result;
  worker.on('message', (message) => (result = message));
  const [code, signal] = await once(worker, 'close');
  if (code !== 0) throw new Error(`${job.name}: ${job.library} failed (${signal ?? code})`);
  return result;
}
