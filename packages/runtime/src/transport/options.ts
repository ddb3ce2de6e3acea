import type { AuthMechanism } from "../auth/mechanism.js";

export type { AuthMechanism };

/** A two-way stream of bytes, such as a Node `Duplex`. The connection takes it over, and destroys it on closing. */
export interface ByteStream {
  /** How many written bytes are still queued. */
  readonly writableLength: number;
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  on(event: "data", listener: (bytes: Uint8Array) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  on(event: "end" | "close", listener: () => void): unknown;
  destroy(): unknown;
  resume?(): unknown;
  ref?(): unknown;
  unref?(): unknown;
}

/** How to reach a peer and authenticate. */
export interface TransportOptions {
  /** Pass file descriptors, where the socket and the peer can. Needs Node on Linux and the `koffi` package. */
  readonly unixFds?: boolean | undefined;
  /** The mechanisms to try, in order. By default EXTERNAL, DBUS_COOKIE_SHA1 and ANONYMOUS. */
  readonly mechanisms?: readonly AuthMechanism[] | undefined;
  /** Milliseconds to connect and authenticate, for each alternative of the address: 25,000 by default, or `Infinity`. */
  readonly handshakeTimeout?: number | undefined;
  /** Gives up connecting, with the signal's reason. It has no effect on a connection that is open. */
  readonly signal?: AbortSignal | undefined;
}
