import {
  describe,
  isStackOverflow,
  MAX_NESTING,
  message,
  PATH_ROOM,
} from '@keepsake/core/internal';

/** What the codec throws for a value that it cannot store, or input that it cannot read. */
export class CodecError extends Error {
  override readonly name = 'CodecError';

  constructor(
    /**
     * - `'unsupported'`: the value holds something that storing would lose.
     * - `'unknown-name'`: the input names a comparer or a type that the options lack.
     * - `'damaged'`: the input breaks the format, or a comparer or a type's `decode` rejects it.
     * - `'truncated'`: the text ends too early.
     * - `'newer-version'`: a later version of the format wrote the input.
     * - `'limit'`: the value is nested too deeply, or costs more than `options.maxWork` allows.
     */
    readonly code:
      'unsupported' | 'unknown-name' | 'damaged' | 'truncated' | 'newer-version' | 'limit',
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A failure on its way up to {@link report}, which knows the method and the path. */
export class Fault {
  constructor(
    readonly code: CodecError['code'],
    readonly problem: string,
    readonly cause?: unknown,
  ) {}
}

export function damaged(expected: string, found: unknown): Fault {
  return new Fault('damaged', `expected ${expected}, found ${describe(found)}`);
}

/** Refuses a container that has `depth` others around it, if that is one too many. */
export function checkDepth(depth: number): void {
  if (depth >= MAX_NESTING) {
    throw new Fault('limit', `the value exceeds the nesting limit of ${MAX_NESTING} levels`);
  }
}

/** `thrown` as a fault. What a user's code, another package or the engine threw is its cause. */
export function faultOf(thrown: unknown, code: CodecError['code']): Fault {
  if (thrown instanceof Fault) return thrown;
  const text = (thrown as Partial<Error> | null | undefined)?.message;
  const problem = typeof text === 'string' ? text : `${describe(thrown)} was thrown`;
  const isLimit = isStackOverflow(thrown) || /nesting limit|maximum size/.test(problem);
  return new Fault(isLimit ? 'limit' : code, problem, thrown);
}

export function report(
  method: string,
  { code, problem, cause }: Fault,
  path?: readonly unknown[],
): CodecError {
  const lead = code === 'damaged' ? 'the input is damaged: ' : '';
  const place = path ? ` (at path ${describe(path, PATH_ROOM)})` : '';
  const text = message('', method, lead + problem + place);
  return new CodecError(code, text, cause === undefined ? undefined : { cause });
}
