import { quote } from "../errors.js";
import { authFailed, ownUid } from "./protocol.js";

export interface Cookie {
  readonly id: string;
  /** Seconds since the epoch. */
  readonly created: number;
  readonly secret: string;
}

// The specification's suggested times, in seconds.
const MAX_AGE = 7 * 60;
const MAX_CLOCK_SKEW = 5 * 60;

export function keyringFolder(): string {
  return `${process.getBuiltinModule("os").homedir()}/.dbus-keyrings`;
}

/** The file of a cookie context. The server chooses the context, so it must not be able to name another path. */
export function keyringFile(context: string): string {
  if (!/^[!-~]+$/.test(context) || /[./\\]/.test(context)) throw authFailed(`bad cookie context ${quote(context)}`);
  const folder = keyringFolder();
  const { uid, mode } = process.getBuiltinModule("fs").statSync(folder);
  if (ownUid() !== undefined && (uid !== ownUid() || mode & 0o077)) {
    throw authFailed(`${folder} is not private to this user`);
  }
  return `${folder}/${context}`;
}

export function ageOf(cookie: Cookie): number {
  return Date.now() / 1000 - cookie.created;
}

/** The cookies of a file, without expired ones and damaged lines. */
export function readCookies(file: string): Cookie[] {
  const text = process.getBuiltinModule("fs").readFileSync(file, "latin1");
  return [...text.matchAll(/^(\d+) (\d+) ([\da-f]+)$/gm)]
    .map(([, id, created, secret]) => ({ id: id!, created: Number(created), secret: secret! }))
    .filter((cookie) => ageOf(cookie) <= MAX_AGE && ageOf(cookie) >= -MAX_CLOCK_SKEW);
}

export function randomHex(bytes = 16): string {
  return process.getBuiltinModule("crypto").randomBytes(bytes).toString("hex");
}

export function cookieDigest(serverChallenge: string, clientChallenge: string, cookie: Cookie): string {
  const hash = process.getBuiltinModule("crypto").createHash("sha1");
  return hash.update(`${serverChallenge}:${clientChallenge}:${cookie.secret}`).digest("hex");
}

/** The client's answer to "context id challenge". */
export function answerCookieChallenge(data: string): string {
  const [context = "", id = "", serverChallenge = ""] = data.split(" ");
  const file = keyringFile(context);
  const cookie = readCookies(file).find((candidate) => candidate.id === id);
  if (!cookie) throw authFailed(`no current cookie ${quote(id)} in ${file}`);
  const challenge = randomHex();
  return `${challenge} ${cookieDigest(serverChallenge, challenge, cookie)}`;
}
