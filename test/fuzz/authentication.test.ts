import { Duplex } from "node:stream";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { DBusError } from "../../packages/runtime/src/errors.js";
import { Doorkeeper } from "../../packages/runtime/src/server/doorkeeper.js";
import { openTransport } from "../../packages/runtime/src/transport/open.js";
import { GUID, hex, secondsAgo, UID, writeKeyring } from "../../packages/runtime/test/auth/keyrings.js";
import { FUZZ, FUZZ_TIMEOUT, mutationsOf } from "./mutations.js";

const TOKENS = [
  "\r\n",
  "\0",
  " ",
  "DATA",
  "ERROR\r\n",
  "CANCEL\r\n",
  "BEGIN\r\n",
  "REJECTED\r\n",
  hex("../"),
  hex(UID),
];
const options = { timeout: FUZZ_TIMEOUT };

beforeAll(() => void writeKeyring(`7 ${secondsAgo(0)} c00c1e\n`));

/** A peer that says `bytes` in reads of `size`, and hangs up. */
function scriptedPeer(bytes: Buffer, size: number) {
  let at = 0;
  let heard = "";
  const stream = new Duplex({
    read() {
      setImmediate(() => {
        const length = Math.max(size, bytes.length >> 4);
        this.push(at < bytes.length ? bytes.subarray(at, (at += length)) : null);
      });
    },
    write(chunk, _encoding, done) {
      heard += chunk;
      done();
    },
  });
  return { stream, heard: () => heard };
}

function expectOwnError(error) {
  expect(error).toBeInstanceOf(DBusError);
  // Any other exception would be wrapped under another name, or quoted as the reason for a refusal.
  expect(error.errorName).toBe("org.freedesktop.DBus.Error.AuthFailed");
  expect(error.cause).toBeInstanceOf(DBusError);
  expect(error.message).not.toMatch(/\p{Cc}|undefined|Cannot read/u);
}

test("whatever a server says, the client authenticates or fails with our error", options, async () => {
  const scripts = mutationsOf(
    [
      `OK ${GUID}\r\n`,
      `REJECTED EXTERNAL\r\nDATA\r\nOK ${GUID}\r\nl\x01`,
      `REJECTED DBUS_COOKIE_SHA1 ANONYMOUS\r\nDATA ${hex("org_freedesktop_general 7 abcd")}\r\nOK ${GUID}\r\n`,
      `ERROR "no"\r\nREJECTED ANONYMOUS\r\nOK ${GUID}\r\n`,
    ],
    TOKENS,
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(scripts, fc.integer({ min: 1, max: 200 }), async (script, size) => {
      const peer = scriptedPeer(script, size);
      const transport = await openTransport(peer.stream).catch(expectOwnError);
      if (transport) expect(script.toString("latin1")).toContain(transport.guid);
      transport?.close();
      expect(peer.heard().endsWith("BEGIN\r\n")).toBe(!!transport);
      expect(peer.heard().length).toBeLessThan(2000);
      expect(peer.stream.destroyed).toBe(true);
      outcomes.add(!!transport);
    }),
    FUZZ,
  );
  expect(outcomes.size).toBe(2);
});

test.for([
  ["our own user", UID, [true, false]],
  ["another user", UID + 1, [false]],
  ["a client with no credentials and no cookie", undefined, [false]],
])("whatever %s says, the server decides by what is proved", options, async ([, uid, expected]) => {
  const scripts = mutationsOf(
    [
      `\0AUTH EXTERNAL ${hex(UID)}\r\nNEGOTIATE_UNIX_FD\r\nBEGIN\r\nl\x01`,
      "\0AUTH\r\nAUTH EXTERNAL\r\nDATA\r\nBEGIN\r\n",
      `\0AUTH DBUS_COOKIE_SHA1 ${hex(UID)}\r\nDATA ${hex(`abcd ${"0".repeat(40)}`)}\r\nBEGIN\r\n`,
      `\0AUTH ANONYMOUS ${hex("trace")}\r\nCANCEL\r\nAUTH EXTERNAL ${hex(UID + 1)}\r\nBEGIN\r\n`,
    ],
    TOKENS,
  );
  const rules = {
    guid: GUID,
    mechanisms: ["EXTERNAL", "DBUS_COOKIE_SHA1"],
    readCredentials: () => (uid === undefined ? undefined : { uid }),
  };
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(scripts, fc.integer({ min: 1, max: 200 }), async (script, size) => {
      const peer = scriptedPeer(script, size);
      const results = [];
      const record = (result) => results.push(result);
      await new Doorkeeper(rules, { accepted: record, refused: record }).admit(peer.stream);
      expect(results).toHaveLength(1);
      const accepted = !(results[0] instanceof Error);
      if (accepted) {
        expect(results[0].peerCredentials).toEqual({ uid: UID });
        results[0].close();
      } else {
        expectOwnError(results[0]);
      }
      expect(peer.heard().length).toBeLessThan(4000);
      expect(peer.stream.destroyed).toBe(true);
      outcomes.add(accepted);
    }),
    FUZZ,
  );
  expect(outcomes).toEqual(new Set(expected));
});
