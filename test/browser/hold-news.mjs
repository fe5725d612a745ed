// Keeps a tab from hearing of other tabs' saves. Call these before the page loads.

/** A tab that shares a journal looks at the storage on an interval. After this it does not. */
export function stopIntervals(page) {
  return page.addInitScript(() => void (globalThis.setInterval = () => 0));
}

/** While the page's `isDeaf` is true, it learns of another tab's save only when its own is refused. */
export async function allowDeafness(page) {
  await stopIntervals(page);
  await page.addInitScript(() => {
    globalThis.BroadcastChannel = class extends BroadcastChannel {
      constructor(name) {
        super(name);
        this.addEventListener('message', (event) => {
          if (globalThis.isDeaf) event.stopImmediatePropagation();
        });
      }
    };
  });
}

export function setDeaf(page, isDeaf) {
  return page.evaluate((isDeaf) => void (globalThis.isDeaf = isDeaf), isDeaf);
}
