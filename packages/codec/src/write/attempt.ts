import { keepSpecimens } from '@keepsake/core/internal';
import { faultOf, report } from '../error';
import { readSettings, type Settings } from '../options';
import { ChangeEncoder } from './change-encoder';
import { Encoder } from './encoder';
import { TextOutput, type Output, type Work } from './output';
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
    keepSpecimens(idleWriters);
    if (plan.pinned.size === pinnedBefore) return [encoder, output];
  }
}

function idleWriters(): unknown {
  const plan: Plan = {
    pinned: new Set(),
    wholeEvery: Infinity,
    replacesMostlyNew: false,
    watcher: undefined,
  };
  const encoder = new Encoder(readSettings('encode', { formatVersion: 2 }), plan);
  return new ChangeEncoder(encoder, new TextOutput());
}
