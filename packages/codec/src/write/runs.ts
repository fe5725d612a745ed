// On the way to text, the nodes of a large container are turned into it run by run. They are then
// still in the processor's cache, and die before the collector has to move them.
import { type Json } from '../format/tags';

/** Runs of 128 to 1,024 items were equally quick. */
const RUN = 256;

/** Some consecutive items of a node, as JSON without the brackets. */
class Run {
  constructor(readonly text: string) {}
}

export class Runs {
  private count = 0;

  /** Gives the function to call as `node` grows. */
  watch(node: Json[]): () => void {
    let start = node.length;
    let { count } = this;
    return () => {
      if (node.length - start < RUN) return;
      const items = node.splice(start);
      const text = count === this.count ? JSON.stringify(items) : serialize(items);
      start = node.push(new Run(text.slice(1, -1)) as never);
      count = ++this.count;
    };
  }

  toText(node: Json): string {
    return this.count === 0 ? JSON.stringify(node) : serialize(node);
  }
}

function serialize(node: Json | Run): string {
  if (node instanceof Run) return node.text;
  if (!Array.isArray(node)) return JSON.stringify(node);
  const parts = new Array<string>(node.length);
  for (let i = 0; i < node.length; i++) parts[i] = serialize(node[i]);
  return `[${parts.join()}]`;
}
