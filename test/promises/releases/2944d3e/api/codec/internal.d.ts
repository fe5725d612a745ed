import { Settings, Watcher, Work } from './shared.js';
export { fromText, readSettings, toChunks } from './shared.js';
import { ContainerWriter, Layout, Fields, Application, Change } from '@keepsake/state/internal';

/**
 * Is told the cost of each step beforehand, in items copied or visited, and the `keys` that the step
 * will look for in `container`. It may throw to stop the work.
 */
type Meter = (cost: number, container?: object, keys?: Iterable<unknown>) => void;
declare class MeteredWriter extends ContainerWriter {
    private readonly meter;
    constructor(original: unknown, layout: Layout, meter: Meter);
    replace(key: unknown, value: unknown): void;
    remove(key: unknown): void;
    splice(start: number, count: number, items: readonly unknown[]): unknown[];
    protected child(key: unknown): unknown;
    protected spliceThawed(start: number, end: number, items: readonly unknown[]): unknown[];
    protected thawed(): Fields;
    protected keysToReorder(): unknown[];
    private costOfCopy;
    private payForPath;
}

/**
 * The plain objects and arrays that replay has copied, and that nothing but the newest state holds.
 * Later changes write to them in place, so a large one is copied once, and not once for each change.
 */
declare class Ownership {
    containers: WeakSet<object>;
    /** Call it when something else comes to hold a part of the state. */
    release(): void;
}
/** Reports its work to `meter`. Without `ownership`, it alters nothing that it is given. */
declare class Replay extends Application {
    private readonly meter;
    private readonly ownership?;
    constructor(changes: readonly Change[], meter: Meter, ownership?: Ownership | undefined);
    protected writerFor(container: unknown, layout: Layout): MeteredWriter;
}

interface RecordRules {
    /** The plain containers that the reader changes in place, since it has copied them before. */
    readonly owned: WeakSet<object>;
    /** Whether `value` must be replaced whole if it changes. */
    isOpaque(value: object): boolean;
    /** Throws unless a stored copy of `key` finds its entry in `collection`. */
    checkKey(collection: object, key: object): void;
    /** Is told of each value that leaves the state, outside any timeline. It may throw. */
    drop(value: unknown): void;
}

/** With the `work` of the records that follow, this may add up to `maxWork` at most. */
declare function workOfSnapshot(length: number): number;
interface RecordOptions extends Pick<RecordRules, 'isOpaque' | 'drop'> {
    readonly watcher: Watcher;
    readonly replacesMostlyNew: boolean;
    /** What a reader of the log so far owns. It is kept up to date. */
    readonly ownership: Ownership;
}
interface WrittenRecord {
    readonly chunks: string[];
    readonly length: number;
    readonly changeCount: number;
    /** The most that replaying it costs, less what its length allows. It is usually below zero. */
    readonly work: number;
}
/** @throws CodecError if `after` cannot be stored, or not as changes to `before`. */
declare function writeRecord(before: unknown, after: unknown, settings: Settings, { watcher, replacesMostlyNew, ownership, isOpaque, drop }: RecordOptions): Work<WrittenRecord>;
/** Replays the records of one log in turn. */
declare class RecordReader {
    private readonly settings;
    private readonly watcher;
    /** Records change these in place, so each must be given the state that the one before gave. */
    readonly ownership: Ownership;
    private allowance;
    constructor(settings: Settings, watcher: Watcher, snapshotLength: number);
    /** @throws CodecError, after which `state` may be half changed if it came from this reader. */
    apply(state: unknown, text: string): unknown;
}

export { Ownership, RecordReader, Replay, Settings, Watcher, Work, workOfSnapshot, writeRecord };
export type { WrittenRecord };
