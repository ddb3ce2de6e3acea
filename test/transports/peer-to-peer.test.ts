import { once } from "node:events";
import { homedir } from "node:os";
import { connect, exportObject } from "@dbus-gen/runtime";
import { listen } from "@dbus-gen/runtime/server";
import { describe, expect, test } from "vitest";
import { lacks } from "../support/peers.js";
import { run, start } from "../support/processes.js";
import { outputOf } from "../support/projects.js";
import { gdbusPeer, MECHANISMS, NAME, PATH, PeerInterface, peerProxy, readAndClose } from "./peer.js";

const UID = process.geteuid();
const NOBODY = 65534;

/** Our server, with an object on each connection. `peers` has the credentials of those that called it. */
async function serve(address: string, options = {}) {
  const server = await listen(address.replace("HOME", homedir()), options);
  const peers = [];
  server.on("connection", (connection) => {
    exportObject(connection, PATH, PeerInterface, {
      async echo(text, call) {
        peers.push(await call.credentials());
        return text;
      },
      read: (entries) => entries.map(([, fd]) => readAndClose(fd)),
      open: () => ({}),
    });
  });
  return Object.assign(server, { peers });
}

const dbusSend = (address: string): [string, string[]] => [
  "dbus-send",
  [`--peer=${address}`, "--print-reply=literal", PATH, `${NAME}.Echo`, "string:hello"],
];

const CASES = [
  ...MECHANISMS.map((mechanism) => ["unix:dir=HOME", mechanism]),
  ["unix:abstract=HOME", "EXTERNAL"],
  ["tcp:host=127.0.0.1", "DBUS_COOKIE_SHA1"],
  ["tcp:host=127.0.0.1", "ANONYMOUS"],
  ["nonce-tcp:host=127.0.0.1", "DBUS_COOKIE_SHA1"],
];

describe.each(CASES)("on %s with %s", (address, mechanism) => {
  const uids = [mechanism === "ANONYMOUS" ? undefined : UID];

  test.skipIf(lacks("dbus-send"))("libdbus calls our server", async () => {
    await using server = await serve(address, { mechanisms: [mechanism] });
    expect((await outputOf(...dbusSend(server.address))).trim()).toBe("hello");
    expect(server.peers.map((peer) => peer.uid)).toEqual(uids);
  });

  test.skipIf(lacks("python3-gi"))("GDBus calls our server", async () => {
    await using server = await serve(address, { mechanisms: MECHANISMS });
    expect(await outputOf(...gdbusPeer("client", server.address, mechanism))).toBe("hello\n");
    expect(server.peers.map((peer) => peer.uid)).toEqual(uids);
  });

  test.skipIf(lacks("python3-gi"))("we call a GDBus server", async () => {
    const env = { ...process.env, TMPDIR: homedir() };
    await using server = start(...gdbusPeer("server", address.replace("HOME", homedir()), mechanism), { env });
    await using connection = await connect(await server.nextLine(), { peer: true });
    expect(await peerProxy(connection).echo("hello")).toBe("hello");
  });
});

test.skipIf(lacks("python3-gi"))("GDBus sends descriptors to our server", async () => {
  await using server = await serve("unix:dir=HOME", { unixFds: true });
  expect(await outputOf(...gdbusPeer("client", server.address, "EXTERNAL"))).toBe("hello\ntwo one\n");
});

describe.skipIf(UID !== 0 || lacks("dbus-send"))("a client of another uid", () => {
  // An abstract socket has no file permissions, so only authentication stands in the way.
  const asNobody = { uid: NOBODY, gid: NOBODY, cwd: "/" };

  test.for(["unix:abstract=HOME", "tcp:host=127.0.0.1"])("is refused on %s", async (address) => {
    await using server = await serve(address);
    const refusal = new Promise<Error>((resolve) => server.on("refused", resolve));
    expect((await run(...dbusSend(server.address), asNobody)).status).toBe(1);
    expect((await refusal).message).toMatch(/uid 65534 is not allowed|"65534" is not our user/);
    expect(server.peers).toEqual([]);
  });

  test("is let in by authorize", async () => {
    await using server = await serve("unix:abstract=HOME", { authorize: ({ gids }) => gids.includes(NOBODY) });
    await using client = start(...dbusSend(server.address), asNobody);
    expect(await client.exited).toEqual([0, null]);
    expect(server.peers).toMatchObject([{ uid: NOBODY, pid: client.child.pid, gids: [NOBODY] }]);
  });
});

test("a server calls its client, lists its connections, and closes them with itself", async () => {
  await using server = await listen(`unix:dir=${homedir()}`);
  const accepted = once(server, "connection");
  await using client = await connect(server.address, { peer: true });
  exportObject(client, PATH, PeerInterface, { echo: (text) => `${text}!`, read: () => [], open: () => ({}) });
  const [connection] = await accepted;
  expect(await peerProxy(connection).echo("hello")).toBe("hello!");
  expect([...server.connections]).toEqual([connection]);

  const closed = new Promise((resolve) => client.on("close", resolve));
  await server.close();
  await closed;
  expect(server.connections.size).toBe(0);
  await expect(connect(server.address, { peer: true })).rejects.toThrow("ENOENT");
});

test("a listener that throws or rejects goes to the error event, and the server carries on", async () => {
  await using server = await serve("unix:dir=HOME");
  const errors = [];
  server.on("error", (error) => errors.push(error.message));
  server.once("connection", () => Promise.reject("rejected"));
  server.once("connection", () => {
    throw new Error("thrown");
  });
  await using client = await connect(server.address, { peer: true });
  expect(await peerProxy(client).echo("hello")).toBe("hello");
  expect(errors.sort()).toEqual(["rejected", "thrown"]);
});

test("a client that breaks a limit loses only its own connection", async () => {
  await using server = await serve("unix:dir=HOME", { maxMessageSize: 1000 });
  server.on("connection", (connection) => connection.on("error", () => {}));
  await using greedy = await connect(server.address, { peer: true });
  await using modest = await connect(server.address, { peer: true });
  await expect(peerProxy(greedy).echo("x".repeat(1000))).rejects.toThrow(/closed|failed/);
  expect(await peerProxy(modest).echo("x")).toBe("x");
  expect(server.connections.size).toBe(1);
});

test.for(["timeout", "maxUnauthenticated", "handshakeTimeout"])("listen rejects a bad %s", async (option) => {
  await expect(listen(`unix:dir=${homedir()}`, { [option]: -1 })).rejects.toThrow(`${option} must be a number`);
});
