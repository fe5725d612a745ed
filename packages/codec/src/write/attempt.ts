import { faultOf, report } from '../error';
import { type Settings } from '../options';
import { Encoder } from './encoder';
import { type Output, type Work } from './output';
import { type Plan } from './plan';

/**
 * Runs `write` with a new encoder and output for as long as that pins more objects, which is seldom
 * even once, and gives the last pair.
 */
export function* writeSettled<Out extends Output>(
  method: string,
  settings: Settings,
  plan: Plan,
  OutputClass: new () => Out,
  write: (encoder: Encoder, output: Out) => Work,
): Work<[Encoder, Out]> {
  for (;;) {
    const pinnedBefore = plan.pinned.size;
    const [encoder, output] = [new Encoder(settings, plan), new OutputClass()];
    try {
      yield* write(encoder, output);
    } catch (thrown) {
      throw report(method, faultOf(thrown, 'unsupported'), encoder.path);
    }
    if (plan.pinned.size === pinnedBefore) return [encoder, output];
  }
}
