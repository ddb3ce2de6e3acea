import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { connect, createProxy, defineInterface, exportObject, type UnixFd } from "@dbus-gen/runtime";
import { createTestBus } from "@dbus-gen/runtime/testing";
import { encodeMessage } from "@dbus-gen/runtime/wire";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { openTransport } from "../../src/transport/open.js";

const NAME = "org.example.Desk";
const Desk = defineInterface({
  name: NAME,
  methods: {
    whoAmI: { name: "WhoAmI", out: "s" },
    wait: { name: "Wait" },
    file: { name: "File", in: "h" },
  },
  signals: { rang: { name: "Rang", args: "h" }, opened: { name: "Opened" } },
});

async function serve(testBus, options = {}) {
  const service = await testBus.connect(options);
  const desk = exportObject(service, "/desk", Desk, {
    whoAmI: async (call) => JSON.stringify(await call.credentials()),
    wait: () => new Promise<void>(() => {}),
    file: (fd: UnixFd) => fd.close(),
  });
  await service.requestName(NAME);
  return { service, desk };
}

const proxyOn = (connection) => createProxy(connection, Desk, { destination: NAME, path: "/desk" });

it("keeps two buses apart", async () => {
  await using first = createTestBus();
  await using second = createTestBus();
  await serve(first);
  await expect(proxyOn(await second.connect()).whoAmI()).rejects.toThrow(`Nobody owns ${NAME}`);
});

it("tells a service the credentials that a test chose, or else this process's", async () => {
  await using testBus = createTestBus();
  await serve(testBus);
  const credentials = { uid: 1000, pid: 7, gids: [4, 1000], securityLabel: "snap.example" };
  expect(JSON.parse(await proxyOn(await testBus.connect({ credentials })).whoAmI())).toEqual(credentials);
  const own = { uid: process.getuid(), pid: process.pid };
  expect(JSON.parse(await proxyOn(await testBus.connect()).whoAmI())).toMatchObject(own);
});

it("works under fake timers, which then drive timeouts", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await using testBus = createTestBus();
  await serve(testBus);
  const desk = proxyOn(await testBus.connect());
  const waiting = desk.wait().catch((error) => error.errorName);
  await desk.whoAmI();
  vi.advanceTimersByTime(26_000);
  expect(await waiting).toBe("org.freedesktop.DBus.Error.NoReply");
});

it("fails pending calls on a restart, and takes back those who reconnect", async () => {
  await using testBus = createTestBus();
  const reconnect = { initialDelay: 1 };
  const { service, desk } = await serve(testBus, { reconnect });
  const client = await testBus.connect({ reconnect });
  const plain = await testBus.connect();
  const opened = proxyOn(client).signals.opened.once();
  const waiting = proxyOn(client).wait();
  const after = Promise.all([once(service, "reconnect"), once(client, "reconnect"), once(plain, "close")]);
  testBus.restart();
  await expect(waiting).rejects.toMatchObject({ errorName: "org.freedesktop.DBus.Error.Disconnected" });
  await after;
  await proxyOn(client).whoAmI();
  desk.signals.opened.emit();
  expect(await opened).toEqual([]);
});

it("closes every connection and socket, and then refuses more", async () => {
  const testBus = createTestBus();
  const inside = await testBus.connect({ reconnect: true });
  const address = await testBus.listen();
  const socket = /path=([^,]+)/.exec(address)[1];
  const closed = Promise.all([once(inside, "close"), once(await connect(address), "close")]);
  expect(existsSync(socket)).toBe(true);
  const late = testBus.listen();
  await testBus.close();
  await expect(late).rejects.toThrow("The test bus is closed");
  await expect(testBus.connect()).rejects.toThrow("The test bus is closed");
  await closed;
  expect(existsSync(socket)).toBe(false);
  await testBus.close();
});

it.runIf(process.platform === "linux")("leaks no descriptor, whether or not a message finds a receiver", async () => {
  const round = async () => {
    await using testBus = createTestBus();
    const { desk } = await serve(testBus, { unixFds: true });
    const client = await testBus.connect({ unixFds: true });
    await proxyOn(client).signals.rang.on((fd) => fd.close());
    const fd = openSync(import.meta.filename, "r");
    for (let count = 0; count < 20; count++) {
      desk.signals.rang.emit(fd);
      await proxyOn(client).file(fd);
      await expect(createProxy(client, Desk, { destination: "a.b", path: "/" }).file(fd)).rejects.toThrow("Nobody");
    }
    desk.signals.rang.emit(fd);
    closeSync(fd);
  };
  await round();
  const before = readdirSync("/proc/self/fd").length;
  await round();
  expect(readdirSync("/proc/self/fd").length).toBe(before);
});

describe("a client that breaks the protocol", () => {
  const signal = { type: "signal", serial: 1, path: "/", interface: NAME, member: "Early" } as const;

  it.each([
    ["the byte order", Buffer.alloc(32, "?")],
    ["before Hello", Buffer.from(encodeMessage(signal))],
  ])("is dropped with a warning about %s, and the others go on", async (cause, bytes) => {
    await using testBus = createTestBus();
    await serve(testBus);
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const transport = await openTransport(await testBus.listen());
    transport.write(bytes);
    await new Promise((closed) => transport.start({ data() {}, drained() {}, closed }));
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
    expect(await proxyOn(await testBus.connect()).whoAmI()).toContain("uid");
  });
});
