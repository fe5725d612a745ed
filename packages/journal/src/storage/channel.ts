// Tabs tell each other only that something was saved. The storage alone says what, so a message may
// be late, lost or repeated.

interface Channel {
  onmessage: ((event: { readonly data: unknown }) => void) | null;
  postMessage(data: string): void;
  close(): void;
}

declare const BroadcastChannel: (new (name: string) => Channel) | undefined;

export function openChannel(name: string): Channel | undefined {
  try {
    return typeof BroadcastChannel === 'function' ? new BroadcastChannel(name) : undefined;
  } catch {
    return undefined; // Some browsers refuse one in a sandboxed frame.
  }
}

/** An open channel would keep a Node process alive, so each message has one of its own. */
export function announce(name: string, sender: string): void {
  const channel = openChannel(name);
  channel?.postMessage(sender);
  channel?.close();
}
