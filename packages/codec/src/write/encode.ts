import { Fault, faultOf, report } from '../error';
import { Runs } from './runs';
import { wrap, wrapText, type Encoded, type Json } from '../format/tags';
import { readSettings, type CodecOptions, type Settings } from '../options';
import { Decoder } from '../read/decoder';
import { Encoder } from './encoder';
import { type Watcher } from '../watcher';
import { type Plan } from './timeline-encoder';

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
  return wrap(encodeAs('encode', value, readSettings('encode', options)));
}

/** Like {@link encode}, but gives JSON text, for `parse`. */
export function stringify(value: unknown, options?: CodecOptions | number): string {
  return toText(value, readSettings('stringify', options));
}

/** {@link stringify}, with options that are checked already. */
export function toText(value: unknown, settings: Settings, watcher?: Watcher): string {
  const text = encodeAs('stringify', value, settings, watcher) as string;
  return withinEngineLimits(() => wrapText(text));
}

function withinEngineLimits(makeText: () => string): string {
  try {
    return makeText();
  } catch (cause) {
    const problem = "the text exceeds this engine's limit on length or nesting";
    throw report('stringify', new Fault('limit', problem, cause));
  }
}

/** The value's node, or for `stringify` its text. */
function encodeAs(method: string, value: unknown, settings: Settings, watcher?: Watcher): Json {
  const plan: Plan = { pinned: new Set(), wholeEvery: Infinity, watcher };
  for (let attempt = 0; ; attempt++) {
    plan.wholeEvery = WHOLE_EVERY[attempt];
    const [node, encoder] = writeSettled(method, value, settings, plan);
    const { runs } = encoder;
    const output = runs ? withinEngineLimits(() => runs.toText(node)) : node;
    if (!encoder.needsTrial && encoder.replayBound.total <= settings.maxWork) return output;
    // Reading the output back is the one test that cannot disagree with `decode`.
    const decoder = new Decoder(settings, true, undefined, encoder.instances.values());
    try {
      decoder.read(runs ? JSON.parse(output as string) : node);
      return output;
    } catch (thrown) {
      const { code, problem, cause } = faultOf(thrown, 'damaged');
      if (code === 'limit' && decoder.isReplaying && attempt + 1 < WHOLE_EVERY.length) continue;
      const refusal = `the value could not be read back: ${problem}`;
      const fault = new Fault(code === 'limit' ? code : 'unsupported', refusal, cause);
      throw report(method, fault, decoder.path);
    }
  }
}

/** Writes `value` again for as long as that pins more objects, which is seldom even once. */
function writeSettled(
  method: string,
  value: unknown,
  settings: Settings,
  plan: Plan,
): [Json, Encoder] {
  for (;;) {
    const pinnedBefore = plan.pinned.size;
    const encoder = new Encoder(settings, plan, method === 'stringify' ? new Runs() : undefined);
    try {
      const node = encoder.write(value);
      if (plan.pinned.size === pinnedBefore) return [node, encoder];
    } catch (thrown) {
      throw report(method, faultOf(thrown, 'unsupported'), encoder.path);
    }
  }
}
