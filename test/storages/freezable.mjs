// Playwright keeps its pages in focus, and Chromium does not freeze such a page. So these tabs are
// in a profile that Playwright does not know, and are driven by the DevTools protocol alone.
import assert from 'node:assert/strict';
import { eventually } from '../browser/example-page.mjs';
import { sharedBrowser, url } from './site.mjs';

/** Each tab has Playwright's `evaluate`, and `send` for a command of the protocol. */
export async function freezableTabs(t, count) {
  const browser = await (await sharedBrowser()).newBrowserCDPSession();
  const profile = await browser.send('Target.createBrowserContext');
  t.after(() => browser.send('Target.disposeBrowserContext', profile));

  const answers = [];
  browser.on('Target.receivedMessageFromTarget', ({ message }) => {
    const answer = JSON.parse(message);
    answers[answer.id]?.(answer);
  });

  async function openTab() {
    const target = await browser.send('Target.createTarget', { url, ...profile });
    const session = await browser.send('Target.attachToTarget', target);

    async function send(method, params) {
      const id = answers.length;
      const answer = new Promise((resolve) => answers.push(resolve));
      const message = JSON.stringify({ id, method, params });
      await browser.send('Target.sendMessageToTarget', { ...session, message });
      const { result, error } = await answer;
      assert.ifError(error ?? result.exceptionDetails?.exception.description);
      return result;
    }

    async function evaluate(action, argument) {
      const expression = `(${action})(${JSON.stringify(argument)})`;
      const options = { expression, awaitPromise: true, returnByValue: true };
      return (await send('Runtime.evaluate', options)).result.value;
    }

    await eventually(async () => assert.ok(await evaluate(() => 'K' in globalThis)));
    return { send, evaluate };
  }
  return Promise.all(Array.from({ length: count }, openTab));
}
