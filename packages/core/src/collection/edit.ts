import { checkFunction, message } from '../arguments/checks';

export interface Sealable<Sealed> {
  seal(): Sealed;
}

/** `collection.edit(fn)` */
export function edit<Builder extends Sealable<unknown>>(
  collection: { toBuilder(): Builder },
  fn: (builder: Builder) => void,
): ReturnType<Builder['seal']> {
  checkFunction(collection, 'edit', fn);
  const builder = collection.toBuilder();
  fn(builder);
  return builder.seal() as ReturnType<Builder['seal']>;
}

/** Two writes that overlap cannot both be kept, so one is refused rather than lost. */
export function overlappingWrite(builder: object, method: string): Error {
  return new Error(
    message(builder, method, 'a callback wrote to the builder during another write'),
  );
}
