// Serves every step of the move from one origin, so that each finds what the others have stored.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createApi } from './api.mjs';

/** Each is a folder in `src`, and a condition of the `imports` in package.json. */
export const STEPS = ['1-redux-toolkit', '2-adapter', '3-views', '4-journal'];

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

/** A development build, in which React and Redux Toolkit run their checks. */
async function bundle(step) {
  const { outputFiles } = await build({
    entryPoints: [pathOf('src/main.tsx')],
    conditions: [step, 'module'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Listens on a free port of this machine. `reset` puts the API's rows back as they began. */
export async function serveBlog() {
  const files = new Map();
  for (const step of STEPS) {
    files.set(`/${step}/`, ['text/html', readFileSync(pathOf('index.html'))]);
    files.set(`/${step}/main.js`, ['text/javascript', await bundle(step)]);
  }
  let api = createApi();

  async function answer(request) {
    const { method, url } = request;
    if (files.has(url)) return [200, ...files.get(url)];
    if (!url.startsWith('/api/')) return [404, 'text/plain', `Open one of /${STEPS.join('/, /')}/`];
    const sent = JSON.parse((await text(request)) || '{}');
    const [status, body] = api(method, url.slice('/api/'.length), sent);
    if (status !== 200) return [status, 'text/plain', body];
    return [status, 'application/json', JSON.stringify(body)];
  }

  const server = createServer(async (request, response) => {
    const refuse = (error) => [400, 'text/plain', error.message];
    const [status, type, body] = await answer(request).catch(refuse);
    response.writeHead(status, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    urlOf: (step) => `http://127.0.0.1:${server.address().port}/${step}/`,
    reset: () => void (api = createApi()),
    close: () => server.close().closeAllConnections(),
  };
}
