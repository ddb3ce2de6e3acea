import { randomBytes } from "node:crypto";
import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { loadFdSockets } from "../../src/transport/fd-socket.js";
import { freshPath, openFdCount, record, transportPair } from "./sockets.js";

const LARGE = randomBytes(4 << 20);

describe.each([{ unixFds: false }, { unixFds: true }])("with unixFds $unixFds", (options) => {
  test("a small write goes out at once, and a large one in order and then drains", async () => {
    const [client, server] = await transportPair(options);
    const [sender, receiver] = [record(client), record(server)];
    client.write(Buffer.from("a"));
    expect(client.unwrittenBytes).toBe(0);
    client.write(LARGE);
    client.write(Buffer.from("z"));
    expect(client.unwrittenBytes).toBeGreaterThan(0);
    await receiver.until(() => receiver.length === LARGE.length + 2);
    await sender.until(() => sender.drains);
    expect(receiver.bytes().equals(Buffer.concat([Buffer.from("a"), LARGE, Buffer.from("z")]))).toBe(true);
    expect([sender.drains, client.unwrittenBytes]).toEqual([1, 0]);
  });

  test("closing is reported once to the peer, after its last bytes, and never to the closer", async () => {
    const [client, server] = await transportPair(options);
    const [closer, peer] = [record(client), record(server)];
    server.write(Buffer.from("never read"));
    client.write(Buffer.from("last"));
    client.close();
    client.close();
    client.write(Buffer.from("too late"));
    client.keepAlive(true);
    await peer.until(() => peer.closes.length);
    server.write(Buffer.from("too late"));
    expect([String(peer.bytes()), peer.closes.length, closer.closes.length]).toEqual(["last", 1, 0]);
  });

  test("writing to a peer that has gone is reported later, not thrown", async () => {
    const [client, server] = await transportPair(options);
    const log = record(client);
    await null;
    server.close();
    client.write(LARGE);
    expect(log.closes).toEqual([]);
    await log.until(() => log.closes.length);
    expect(client.unwrittenBytes).toBe(0);
  });
});

describe("descriptors", () => {
  const newFile = () => openSync(freshPath(), "w");
  const inode = (fd) => fstatSync(fd).ino;
  const closesOnExec = (fd) =>
    !!(parseInt(/flags:\s*(\d+)/.exec(readFileSync(`/proc/self/fdinfo/${fd}`))[1], 8) & 0o2000000);

  test("keep their order across partial writes, more than one call takes, and are closed on exec", async () => {
    const [client, server] = await transportPair({ unixFds: true });
    const log = record(server);
    const before = openFdCount();
    const batches = [2, 300, 1].map((length) => Array.from({ length }, newFile));
    const inodes = batches.flat().map(inode);
    for (const fds of batches) client.write(LARGE, fds);
    await log.until(() => log.length === 3 * LARGE.length);
    expect(log.fds.map(inode)).toEqual(inodes);
    const copy = client.duplicateFd(log.fds[0]);
    expect([copy, ...log.fds].every(closesOnExec)).toBe(true);
    [copy, ...log.fds].forEach((fd) => closeSync(fd));
    expect(openFdCount()).toBe(before);
  });

  test("that are unsent, written too late or never delivered are closed", async () => {
    const [client, server] = await transportPair({ unixFds: true });
    const before = openFdCount();
    const log = record(client);
    client.write(LARGE, [newFile()]);
    await log.until(() => log.drains);
    client.write(LARGE);
    client.write(LARGE, [newFile()]);
    client.close();
    client.write(LARGE, [newFile()]);
    server.close();
    expect(openFdCount()).toBe(before - 2);
  });

  test("are off unless both ends ask for them", async () => {
    for (const unixFds of [true, false]) {
      const pair = await transportPair({ unixFds }, { unixFds: !unixFds });
      expect(pair.map((transport) => transport.duplicateFd)).toEqual([undefined, undefined]);
    }
  });

  test("that were not agreed on are closed, not delivered", async () => {
    const [client, server] = await transportPair({ unixFds: true });
    server.duplicateFd = undefined;
    const log = record(server);
    const before = openFdCount();
    client.write(Buffer.from("x"), [newFile()]);
    await log.until(() => log.length);
    expect([log.fds, openFdCount()]).toEqual([[], before]);
  });

  test("that are not open cannot be copied", async () => {
    const [client] = await transportPair({ unixFds: true });
    expect(() => client.duplicateFd(1_000_000)).toThrow("EBADF");
  });

  test.for(["bun", "deno"])("are refused on %s", async (runtime) => {
    const versions = vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, [runtime]: "1" });
    const loading = loadFdSockets();
    versions.mockRestore();
    await expect(loading).rejects.toThrow("does not work on Bun or Deno");
  });
});
