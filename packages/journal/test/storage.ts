/** A storage in memory. `around` wraps each call, so that a test can fail, stop or delay it. */
export function memoryStorage(
  items = new Map<string, string>(),
  around = (call, _name?, _key?) => call(),
) {
  return {
    items,
    getItem: (key: string) => around(() => items.get(key), 'get', key),
    setItem: (key: string, text: string) => around(() => void items.set(key, text), 'set', key),
    removeItem: (key: string) => around(() => void items.delete(key), 'remove', key),
  };
}

export const lengthOf = (items: Map<string, string>) => [...items.values()].join('').length;
