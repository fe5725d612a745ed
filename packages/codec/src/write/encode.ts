import { Fault, faultOf, report } from '../error';
import { wrap, wrapText, type Encoded } from '../format/tags';
import { readSettings, type CodecOptions, type Settings } from '../options';
import { Decoder } from '../read/decoder';
import { type Watcher } from '../watcher';
import { writeSettled } from './attempt';
import { type Encoder } from './encoder';
import { finish, TextOutput, TreeOutput, type Work } from './output';
import { type Plan } from './plan';

/**
 * How often to store a timeline's step whole, tried in turn while replay overspends. Writing out a
 * plain object earns the budget for about 75 copies of it, so the second nearly always does.
 */
const WHOLE_EVERY = [Infinity, 64, 8];

/**
 * Turns `value` into plain JSON-safe data that shares no object with it. Whatever this returns,
 * `decode` accepts under the same options.
 *
 * @throws CodecError that names the path of anything that would be lost, or that exceeds a limit.
 * @example
 * decode(encode(ImmutableMap.of([5, 'five']))) // ImmutableMap {5 => 'five'}
 */
export function encode(value: unknown, options?: CodecOptions | number): Encoded {
  const settings = readSettings('encode', options);
  const [, output] = finish(writeValue('encode', value, settings, TreeOutput));
  return wrap(settings.formatVersion, output.root);
}

/** Like {@link encode}, but gives JSON text, for `parse`. */
export function stringify(value: unknown, options?: CodecOptions | number): string {
  return toText(value, readSettings('stringify', options));
}

/** {@link stringify}, with options that are checked already. */
export function toText(value: unknown, settings: Settings): string {
  const { chunks } = finish(toChunks(value, settings));
  return withinEngineLimits(() => chunks.join(''));
}

export interface WrittenValue {
  readonly chunks: string[];
  /** The changes that its timelines are stored as. */
  readonly changeCount: number;
}

/** The text of {@link stringify} in chunks, written with pauses. */
export function* toChunks(
  value: unknown,
  settings: Settings,
  watcher?: Watcher,
): Work<WrittenValue> {
  const [{ changeCount }, output] = yield* writeValue(
    'stringify',
    value,
    settings,
    TextOutput,
    watcher,
  );
  const chunks = withinEngineLimits(() => wrapText(settings.formatVersion, output.chunks));
  return { chunks, changeCount };
}

function withinEngineLimits<Text>(makeText: () => Text): Text {
  try {
    return makeText();
  } catch (cause) {
    const problem = "the text exceeds this engine's limit on length or nesting";
    throw report('stringify', new Fault('limit', problem, cause));
  }
}

function* writeValue<Out extends TreeOutput | TextOutput>(
  method: string,
  value: unknown,
  settings: Settings,
  OutputClass: new () => Out,
  watcher?: Watcher,
): Work<[Encoder, Out]> {
  const { formatVersion, maxWork } = settings;
  const plan: Plan = {
    pinned: new Set(),
    wholeEvery: Infinity,
    replacesMostlyNew: formatVersion === 2,
    watcher,
  };
  for (let attempt = 0; ; attempt++) {
    plan.wholeEvery = WHOLE_EVERY[attempt];
    const [encoder, output] = yield* writeSettled(
      method,
      settings,
      plan,
      OutputClass,
      (writer, to) => writer.stream(value, to),
    );
    if (!encoder.needsTrial && encoder.replayBound.deficit <= maxWork) return [encoder, output];
    // Reading the output back is the one test that cannot disagree with `decode`.
    const decoder = new Decoder(settings, {
      version: formatVersion,
      isTree: true,
      revived: encoder.instances.values(),
    });
    const text = output instanceof TextOutput && withinEngineLimits(() => output.chunks.join(''));
    yield;
    try {
      const root: unknown = text ? JSON.parse(text) : (output as TreeOutput).root;
      yield;
      decoder.read(root);
      return [encoder, output];
    } catch (thrown) {
      const { code, problem, cause } = faultOf(thrown, 'damaged');
      if (code === 'limit' && decoder.isReplaying && attempt + 1 < WHOLE_EVERY.length) continue;
      const refusal = `the value could not be read back: ${problem}`;
      const fault = new Fault(code === 'limit' ? code : 'unsupported', refusal, cause);
      throw report(method, fault, decoder.path);
    }
  }
}
