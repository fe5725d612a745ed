/** An async storage in memory, so that a figure shows the library's work and not a disk's. */
export function memoryStorage(items = new Map()) {
  return {
    items,
    getItem: async (key) => items.get(key),
    setItem: async (key, text) => void items.set(key, text),
    removeItem: async (key) => void items.delete(key),
  };
}
