// The Persist button sends the page what the monitor holds: the page's own history, parsed and
// serialised once more by the monitor's code.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ImmutableMap } from '@keepsake/map';
import { devToolsOptions } from '@keepsake/redux';
import { ImmutableStack } from '@keepsake/stack';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { immutableSerialize } from '@redux-devtools/serialize';
import jsan from 'jsan';
import { legacy_createStore as createStore } from 'redux';
import { here } from '../projects.mjs';

const monitor = (name) =>
  import(pathToFileURL(here(`node_modules/@redux-devtools/app-core/lib/utils/${name}.js`)));

test("a history that has passed maxAge survives the DevTools' Persist button", async () => {
  const { default: parseJSON } = await monitor('parseJSON');
  const { stringifyJSON } = await monitor('stringifyJSON');
  const { immutable, replacer, reviver } = devToolsOptions.serialize;
  const page = immutableSerialize(immutable, undefined, replacer, reviver);

  const initial = { byId: ImmutableMap.empty(), ids: ImmutableStack.empty() };
  const reducer = (state = initial, { type, id }) =>
    type === 'add' ? { byId: state.byId.set(id, { id }), ids: state.ids.push(id) } : state;
  const load = () => createStore(reducer, instrument(undefined, { maxAge: 50 }));
  const first = load();
  for (let id = 0; id < 60; id++) first.dispatch({ type: 'add', id });

  const sent = jsan.stringify(first.liftedStore.getState(), page.replacer, null, page.options);
  const returned = stringifyJSON(parseJSON(sent, true), true);
  const second = load();
  second.liftedStore.dispatch(ActionCreators.importState(jsan.parse(returned, page.reviver)));
  second.dispatch({ type: 'add', id: 60 });
  assert.equal(second.getState().byId.size, 61);
  assert.ok(second.getState().ids.pop().equals(first.getState().ids));
});
