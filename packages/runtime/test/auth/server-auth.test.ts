import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { answerCookieChallenge } from "../../src/auth/keyring.js";
import { ServerAuth } from "../../src/auth/server-auth.js";
import { currentCookie } from "../../src/auth/server-keyring.js";
import { GUID, hex, secondsAgo, UID, writeKeyring } from "./keyrings.js";

const OK = `OK ${GUID}`;
const REJECTED = "REJECTED EXTERNAL DBUS_COOKIE_SHA1";
const ERROR = expect.stringMatching(/^ERROR /);

async function converse(options, ...lines) {
  const mechanisms = ["EXTERNAL", "DBUS_COOKIE_SHA1"];
  const auth = new ServerAuth({ guid: GUID, mechanisms, kernel: { uid: UID, pid: 42 }, ...options });
  const said = [];
  for (const line of lines) said.push(await auth.receive(line));
  return { auth, said };
}

test.for([[`AUTH EXTERNAL ${hex(UID)}`], ["AUTH EXTERNAL", "DATA"], ["AUTH EXTERNAL", `DATA ${hex(UID)}`]])(
  "EXTERNAL establishes the kernel's credentials: %s, %s",
  async (lines) => {
    const { auth, said } = await converse({}, ...lines, "BEGIN");
    expect(said.slice(-2)).toEqual([OK, undefined]);
    expect(auth.peer).toEqual({ uid: UID, pid: 42 });
  },
);

test("a claimed uid counts for nothing", async () => {
  const options = { kernel: { uid: UID + 1 }, authorize: () => true };
  const { said } = await converse(options, `AUTH EXTERNAL ${hex(UID)}`, `AUTH DBUS_COOKIE_SHA1 ${hex(UID)}`);
  expect(said).toEqual([REJECTED, REJECTED]);
});

test("EXTERNAL is not offered without the kernel's credentials", async () => {
  const { said } = await converse({ kernel: undefined }, `AUTH EXTERNAL ${hex(UID)}`);
  expect(said).toEqual(["REJECTED DBUS_COOKIE_SHA1"]);
});

test.for([
  ["by default", undefined, REJECTED],
  ["when authorize gives true", async (peer, mechanism) => peer.uid === UID + 1 && mechanism === "EXTERNAL", OK],
  ["when authorize gives something else", () => "yes", REJECTED],
  ["when authorize throws", () => JSON.parse("{"), REJECTED],
])("another user, %s", async ([, authorize, answer]) => {
  const { said } = await converse({ kernel: { uid: UID + 1 }, authorize }, `AUTH EXTERNAL ${hex(UID + 1)}`);
  expect(said).toEqual([answer]);
});

test("ANONYMOUS works only when it is listed, and establishes nothing", async () => {
  expect((await converse({}, "AUTH ANONYMOUS 61")).said).toEqual([REJECTED]);
  expect((await converse({ mechanisms: ["ANONYMOUS"] }, "AUTH ANONYMOUS 61", "BEGIN")).auth.peer).toEqual({});
});

test.for([[], ["AUTH EXTERNAL"], [`AUTH EXTERNAL ${hex(UID)}`, "CANCEL"]])(
  "BEGIN is fatal for a client that is not let in: %s, %s",
  async (lines) => {
    await expect(converse({}, ...lines, "BEGIN")).rejects.toThrow("before it was let in");
  },
);

test("a command out of place gets ERROR and changes nothing", async () => {
  const lines = ["DATA", "CANCEL", "NEGOTIATE_UNIX_FD", "AUTH EXTERNAL", "AUTH", "DATA", "DATA", "BEGIN"];
  expect((await converse({}, ...lines)).said).toEqual([ERROR, ERROR, ERROR, "DATA", ERROR, OK, ERROR, undefined]);
});

test("descriptors are agreed only where the stream carries them, and starting again forgets it", async () => {
  const lines = [`AUTH EXTERNAL ${hex(UID)}`, "NEGOTIATE_UNIX_FD"];
  expect((await converse({}, ...lines)).said[1]).toEqual(ERROR);
  expect((await converse({ unixFds: true }, ...lines)).said[1]).toBe("AGREE_UNIX_FD");
  expect((await converse({ unixFds: true }, ...lines, "CANCEL")).auth.unixFds).toBe(false);
});

test("failed attempts and lines are bounded", async () => {
  await expect(converse({}, ...Array(6).fill("AUTH"))).rejects.toThrow("too many times");
  await expect(converse({}, ...Array(33).fill("X"))).rejects.toThrow("too many lines");
});

describe("DBUS_COOKIE_SHA1", () => {
  afterEach(() => vi.useRealTimers());

  async function challenged() {
    const { auth, said } = await converse({ kernel: undefined }, `AUTH DBUS_COOKIE_SHA1 ${hex(UID)}`);
    return { auth, answer: `DATA ${hex(answerCookieChallenge(Buffer.from(said[0].slice(5), "hex").toString()))}` };
  }

  test("establishes our own uid, and an answer cannot be used twice", async () => {
    writeKeyring("");
    const [first, second] = [await challenged(), await challenged()];
    expect(await first.auth.receive(first.answer)).toBe(OK);
    await first.auth.receive("BEGIN");
    expect(first.auth.peer).toEqual({ uid: UID });
    expect(await second.auth.receive(first.answer)).toBe("REJECTED DBUS_COOKIE_SHA1");
  });

  test("makes a private keyring and leaves nothing else in it", async () => {
    const file = writeKeyring("");
    rmSync(dirname(file), { recursive: true });
    await currentCookie();
    expect([dirname(file), file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
    expect(readdirSync(dirname(file))).toEqual(["org_freedesktop_general"]);
  });

  test("refuses to use a keyring that others can read", async () => {
    chmodSync(dirname(writeKeyring("")), 0o755);
    await expect(currentCookie()).rejects.toThrow("not private");
  });

  test("adds a cookie after five minutes, keeps those in use, and drops expired and future ones", async () => {
    const inUse = `2 ${secondsAgo(310)} bb`;
    const file = writeKeyring(`1 ${secondsAgo(430)} aa\n${inUse}\n3 ${secondsAgo(-310)} cc\n`);
    const added = await currentCookie();
    expect(readFileSync(file, "utf8")).toBe(`${inUse}\n${added.id} ${added.created} ${added.secret}\n`);
    expect(await currentCookie()).toEqual(added);
  });

  test("waits for a lock, and takes the cookie that its holder wrote", async () => {
    const file = writeKeyring("");
    writeFileSync(`${file}.lock`, "");
    const cookie = currentCookie();
    writeFileSync(file, `9 ${secondsAgo(0)} dd\n`);
    expect(await cookie).toMatchObject({ id: "9", secret: "dd" });
    expect(existsSync(`${file}.lock`)).toBe(true);
  });

  test("breaks a lock that nobody releases", async () => {
    vi.useFakeTimers();
    const file = writeKeyring("");
    writeFileSync(`${file}.lock`, "");
    const cookie = currentCookie();
    await vi.advanceTimersByTimeAsync(1900);
    expect(readFileSync(file, "utf8")).toBe("");
    await vi.advanceTimersByTimeAsync(200);
    expect(readFileSync(file, "utf8")).toContain((await cookie).secret);
    expect(existsSync(`${file}.lock`)).toBe(false);
  });
});
