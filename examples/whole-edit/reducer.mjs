// The application's state: the records by id, their order, and every country seen so far.
import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';

export function load(records) {
  const byId = ImmutableMap.builder();
  const order = ImmutableList.builder();
  const countries = ImmutableSet.builder();
  records.forEach((record, id) => {
    byId.set(id, record);
    order.push(id);
    if ('country' in record) countries.add(record.country);
  });
  return { byId: byId.seal(), order: order.seal(), countries: countries.seal() };
}

export function reducer(state, action) {
  const { byId, order, countries } = state;
  switch (action.type) {
    case 'change': {
      const change = (record) => ({ ...record, ...action.fields });
      return { ...state, byId: byId.update(order.get(action.at), change) };
    }
    case 'add':
      return {
        byId: byId.set(action.id, action.record),
        order: order.insert(action.at, action.id),
        countries: countries.add(action.record.country),
      };
    case 'remove':
      return {
        ...state,
        byId: byId.delete(order.get(action.at)),
        order: order.removeAt(action.at),
      };
    case 'move':
      return { ...state, order: order.move(action.at, action.to) };
    default:
      return state;
  }
}
