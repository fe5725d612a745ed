// An example's IndexedDB database, read and written behind its back.

/** Stores `items`, and gives every item that the database then has. */
export function storedItems(page, items = {}, name = 'keepsake-time-travel') {
  return page.evaluate(
    async ([items, name]) => {
      const settled = (target, event) =>
        new Promise((resolve, reject) => {
          target[event] = () => resolve(target.result);
          target.onerror = () => reject(target.error);
        });
      const database = await settled(globalThis.indexedDB.open(name), 'onsuccess');
      const transaction = database.transaction('keyvaluepairs', 'readwrite');
      const table = transaction.objectStore('keyvaluepairs');
      for (const [key, text] of Object.entries(items)) table.put(text, key);
      const [keys, texts] = [table.getAllKeys(), table.getAll()];
      await settled(transaction, 'oncomplete');
      database.close();
      return Object.fromEntries(keys.result.map((key, index) => [key, texts.result[index]]));
    },
    [items, name],
  );
}
