import {
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableStack,
  tuple,
  type ImmutableMapBuilder,
} from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

const list = ImmutableList.of(1);
const map = ImmutableMap.of(['a', 1]);
const set = ImmutableSet.of(1);

// Collections are read-only, and hide their nodes.
// @ts-expect-error: read-only
list.size = 0;
// @ts-expect-error: read-only
map.comparer = map.clear().comparer;
// @ts-expect-error: read-only
tuple(1, 2)[0] = 3;
// @ts-expect-error: not public
accepts(set.root);

// A builder is its own type.
const builder = ImmutableMap.builder<string, number>();
typeOf(builder.set('a', 1)).is<ImmutableMapBuilder<string, number>>();
typeOf(builder.delete('a')).is<boolean>();
typeOf(builder.seal()).is<ImmutableMap<string, number>>();
typeOf(map.edit((draft) => draft.set('b', 2))).is<ImmutableMap<string, number>>();
typeOf(set.toBuilder().add(2).seal()).is<ImmutableSet<number>>();
typeOf(list.toBuilder().pop()).is<number | undefined>();
typeOf(ImmutableStack.builder<string>().push('a').pop()).is<string | undefined>();
// @ts-expect-error: a builder is no value
builder.equals(builder);
// @ts-expect-error: a builder is no value
set.toBuilder().hashCode();
// @ts-expect-error: not sealed
accepts<ImmutableMap<string, number>>(builder);
// @ts-expect-error: not a builder
accepts<ImmutableMapBuilder<string, number>>(map);
