// What views remember about a map is kept for as long as both the map and the view live.
//
// The plain way is one WeakMap for each view, keyed by map. But V8's quick collector cannot free the
// entries of a long-lived WeakMap, so every old version would wait for a full collection, and that made
// an edit four to six times slower. Here each map has a small WeakMap of its own, keyed by view, in a
// `#private` field that no other code can see. It is freed along with the map.
import { HAS_PRIVATE_FIELDS } from '@keepsake/core/internal';

type Notes = WeakMap<object, unknown>;

/** A constructor that returns an object makes its subclass's fields on that object. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

class Annotated extends Existing {
  readonly #notes: Notes = new WeakMap();

  static notesOf(target: object): Notes | undefined {
    return #notes in target ? target.#notes : undefined;
  }
}

/** For maps that can take no hidden field: they are frozen, or a compiler has made such fields public. */
let elsewhere: WeakMap<object, Notes> | undefined;

function notesOf(target: object): Notes | undefined {
  return Annotated.notesOf(target) ?? elsewhere?.get(target);
}

function addNotesTo(target: object): Notes {
  if (HAS_PRIVATE_FIELDS && Object.isExtensible(target)) return notesOf(new Annotated(target))!;
  const notes: Notes = new WeakMap();
  (elsewhere ??= new WeakMap()).set(target, notes);
  return notes;
}

export function noteOn(target: object, topic: object): unknown {
  return notesOf(target)?.get(topic);
}

/** The note is kept for as long as both `target` and `topic` live. */
export function addNote(target: object, topic: object, note: unknown): void {
  (notesOf(target) ?? addNotesTo(target)).set(topic, note);
}

/** A table from objects to values, like a `WeakMap`, that is quicker when the objects are short-lived. */
export class Notebook<Value> {
  get(target: object): Value | undefined {
    return noteOn(target, this) as Value | undefined;
  }

  set(target: object, value: Value): void {
    addNote(target, this, value);
  }
}
