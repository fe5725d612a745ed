// How a builder owns nodes.
//
// A builder holds a token, and stamps it on each node that it copies. It writes in place on nodes
// that carry its current token, and copies all others. Sealing takes a new token, which turns every
// node stamped so far read-only at once. Persistent writes have no token, and always copy.

export type Owner = object | null;

export function newOwner(): Owner {
  return {};
}
