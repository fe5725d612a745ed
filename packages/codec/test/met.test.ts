import { range } from '../../../test/support/range';
import { Met } from '../src/write/met';

test('the last value of each object is found, however many maps have filled', () => {
  const objects = range(100).map(() => ({}));
  const met = new Met<number>(4);
  objects.forEach((object, i) => met.set(object, i));
  objects.forEach((object, i) => i % 3 === 1 && met.set(object, -i));
  expect(objects.map((object) => met.get(object))).toEqual(
    range(100).map((i) => (i % 3 === 1 ? -i : i)),
  );
  expect([met.has(objects[0]), met.has({})]).toEqual([true, false]);
});
