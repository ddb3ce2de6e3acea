import type { Credentials } from "../auth/credentials.js";
import type { AuthMechanism } from "../auth/mechanism.js";

/** Whom a server lets in, and how. */
export interface AcceptOptions {
  /** Pass file descriptors with clients that ask, on Unix sockets. Needs Node on Linux and the `koffi` package. */
  readonly unixFds?: boolean | undefined;
  /**
   * The mechanisms to offer. By default EXTERNAL and DBUS_COOKIE_SHA1.
   * EXTERNAL is left out wherever the kernel's credentials cannot be read.
   */
  readonly mechanisms?: readonly AuthMechanism[] | undefined;
  /**
   * Decides on a client that has proved who it is; anything but `true` refuses it.
   * By default the server's own user is let in, and so is anyone by ANONYMOUS if `mechanisms` lists that.
   */
  readonly authorize?: ((peer: Credentials, mechanism: AuthMechanism) => boolean | Promise<boolean>) | undefined;
  /** Milliseconds that a client has to authenticate: 25,000 by default. */
  readonly handshakeTimeout?: number | undefined;
  /** How many clients may be authenticating at once: 128 by default. One more drops the oldest. */
  readonly maxUnauthenticated?: number | undefined;
}
