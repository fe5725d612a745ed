import { ImmutableArray, ImmutableQueue, record } from '@keepsake/collections';
import { typeOf } from './assertions';

const user = record({ id: 7, name: 'Ada' as string | null });
typeOf(user.with({ name: null }).name).is<string | null>();
// @ts-expect-error: the field cannot be undefined.
user.with({ id: undefined });
// @ts-expect-error: there is no such field.
user.with({ age: 1 });
// @ts-expect-error: fields are read-only.
user.id = 8;

typeOf(ImmutableArray.of(user).view(1).get(0)?.id).is<number | undefined>();
typeOf(ImmutableQueue.of(user).dequeue().peek()?.id).is<number | undefined>();
