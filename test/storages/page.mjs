// The script of the page that the browser tests open.
import * as K from '@keepsake/collections';
import localforage from 'localforage';
import { racer } from './racer.mjs';
import { scenarios } from './scenarios.mjs';
import { sharer } from './sharer.mjs';
import { transactionChecks } from './transactions.mjs';

const { localStorage } = globalThis;
const storages = { localStorage, localforage, indexedDbStorage: K.indexedDbStorage() };

const listedLocalStorage = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, text) => localStorage.setItem(key, text),
  removeItem: (key) => localStorage.removeItem(key),
  keys: () => Object.keys(localStorage),
};

Object.assign(globalThis, {
  K,
  storages,
  racer,
  sharer,
  transactionChecks,
  scenariosOn: (name) =>
    scenarios(K, name === 'localStorage' ? listedLocalStorage : storages[name]),
  openOn: (name, options) => K.openJournal({ storage: storages[name], key: 'app', ...options }),
  /** A table of about a hundred characters a row. */
  tableOf: (size) =>
    K.ImmutableMap.from(
      Array.from({ length: size }, (_, id) => [id, `row ${id} `.padEnd(90, '.')]),
    ),
});
