import { quote } from "../errors.js";
import type { Credentials } from "./credentials.js";
import { cookieDigest, randomHex } from "./keyring.js";
import type { AuthMechanism } from "./mechanism.js";
import { authFailed, ownUid } from "./protocol.js";
import { COOKIE_CONTEXT, currentCookie } from "./server-keyring.js";

export type Outcome = { readonly peer: Credentials } | { readonly challenge: string; readonly next: Step };

/** Takes the client's response and what the kernel says of it. Throws to refuse. */
export type Step = (response: string, kernel: Credentials | undefined) => Outcome | Promise<Outcome>;

export const FIRST_STEPS: Readonly<Record<AuthMechanism, Step>> = {
  EXTERNAL(identity, kernel) {
    if (kernel?.uid === undefined) throw authFailed("the kernel gave no credentials");
    if (identity && identity !== String(kernel.uid)) throw authFailed(`uid ${kernel.uid} claimed ${quote(identity)}`);
    return { peer: kernel };
  },

  async DBUS_COOKIE_SHA1(identity, kernel) {
    // Our keyring proves one thing only: that the client is our own user.
    const uid = ownUid();
    if (identity !== String(uid) && identity !== ownName()) throw authFailed(`${quote(identity)} is not our user`);
    if (kernel && kernel.uid !== uid) throw authFailed(`uid ${kernel.uid} claimed ${quote(identity)}`);
    const cookie = await currentCookie();
    const challenge = randomHex();
    return {
      challenge: `${COOKIE_CONTEXT} ${cookie.id} ${challenge}`,
      next(response) {
        const [, clientChallenge, digest] = /^(\S+) ([\da-f]{40})$/.exec(response) ?? [];
        if (
          !digest ||
          !sameSecret(Buffer.from(digest), Buffer.from(cookieDigest(challenge, clientChallenge!, cookie)))
        ) {
          throw authFailed("wrong cookie");
        }
        return { peer: kernel ?? (uid === undefined ? {} : { uid }) };
      },
    };
  },

  ANONYMOUS: () => ({ peer: {} }),
};

/** Compares two secrets of equal length in constant time. */
export function sameSecret(given: Buffer, expected: Buffer): boolean {
  return process.getBuiltinModule("crypto").timingSafeEqual(given, expected);
}

function ownName(): string | undefined {
  try {
    return process.getBuiltinModule("os").userInfo().username;
  } catch {
    // A container may run a uid that has no entry in the user database.
    return undefined;
  }
}
