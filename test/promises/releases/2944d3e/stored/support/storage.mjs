/** A storage that keeps its items in the object `items`. */
export const storageOver = (items) => ({
  getItem: (key) => items[key],
  setItem: (key, text) => void (items[key] = text),
  removeItem: (key) => void delete items[key],
});
