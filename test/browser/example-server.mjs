import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('../../examples/time-travel', import.meta.url));

/**
 * Serves the time-travel example on a free port, as `npm run example` does: in development mode,
 * where React and Redux Toolkit run their checks.
 */
export async function serveExample() {
  const vitePath = createRequire(join(root, 'package.json')).resolve('vite');
  const { createServer } = await import(pathToFileURL(vitePath).href);
  const server = await createServer({
    root,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
