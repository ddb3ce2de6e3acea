import { existsSync } from "node:fs";
import { open } from "node:fs/promises";
import { homedir } from "node:os";
import { connect, createProxy, DBusError, defineInterface, exportObject, UnixFd } from "@dbus-gen/runtime";
import { listen } from "@dbus-gen/runtime/server";
import { describe, expect, test } from "vitest";
import { openFdCount, standard } from "../../packages/runtime/test/transport/sockets.js";
import { lacks, PYTHON } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { start } from "../support/processes.js";
import { fileHolding, gdbusPeer, PATH, peerProxy, readAndClose } from "./peer.js";

describe.skipIf(lacks("dbus-daemon", "python3-gi"))("with a GDBus service on dbus-daemon", () => {
  test("descriptors go both ways inside containers, and across a message of many reads", async () => {
    await using daemon = await startBus();
    await using service = start(...gdbusPeer("service"), { env: daemon.env });
    await service.nextLine();
    await using bus = await connect(daemon.address, { unixFds: true });
    const peer = peerProxy(bus);

    let reading;
    {
      // The sender's own copies are closed before the call has left.
      using first = fileHolding("one");
      using second = fileHolding("two");
      await using third = await open(`/proc/self/fd/${second.fd}`);
      const padding = new Uint8Array(3 << 20);
      reading = peer.read([first.fd, second.fd, third].map((fd) => [padding, fd]));
    }
    expect(await reading).toEqual(["one", "two", "two"]);

    const opened = await peer.open(["a", "b"]);
    expect([readAndClose(opened.a.value), readAndClose(opened.b.value)]).toEqual(["a", "b"]);
  });
});

test.skipIf(lacks("dbus-daemon", "python3-dbusmock"))(
  "a logind lock lasts until its descriptor is closed",
  async () => {
    await using daemon = await startBus();
    await using bus = await connect(daemon.address, { unixFds: true });
    await using logind = start(PYTHON, ["-m", "dbusmock", "--system", "-t", "logind"], { env: daemon.env });
    const descriptor = defineInterface({
      name: "org.freedesktop.login1.Manager",
      methods: {
        inhibit: { name: "Inhibit", in: "ssss", out: "h" },
        listInhibitors: { name: "ListInhibitors", out: "a(ssssuu)" },
      },
    });
    const target = { destination: "org.freedesktop.login1", path: "/org/freedesktop/login1" };
    const manager = createProxy(bus, descriptor, target);
    const locks = () => expect.poll(() => manager.listInhibitors(), { timeout: 30_000 });
    await locks().toEqual([]);

    const lock = await manager.inhibit("sleep", "tests", "Saving", "delay");
    expect((await manager.listInhibitors()).map((entry) => entry.slice(0, 2))).toEqual([["sleep", "tests"]]);
    lock.close();
    await locks().toEqual([]);

    await using plain = await connect(daemon.address);
    await expect(createProxy(plain, descriptor, target).inhibit("sleep", "", "", "delay")).rejects.toThrow("unixFds");
    expect(await manager.listInhibitors(), logind.stderr()).toEqual([]);
  },
);

const Churn = defineInterface({
  name: "org.example.Churn",
  methods: { pass: { name: "Pass", in: "sh", out: "h" } },
  signals: { passed: { name: "Passed", args: "h" } },
});
const WrongChurn = defineInterface({
  name: Churn.name,
  methods: {
    unknownMethod: { name: "Nothing", in: "sh" },
    wrongArguments: { name: "Pass", in: "hh", out: "h" },
    wrongReply: { name: "Pass", in: "sh", out: "s" },
  },
});

/** Makes 10,000 calls that each carry a descriptor, and checks that every way for one to end has closed it. */
async function churn(client, service, destination?: string) {
  const late = [];
  const exported = exportObject(service, PATH, Churn, {
    async pass(how, fd) {
      // An addressed signal reaches the client, which has no listener for it.
      if (how === "signal" && destination) exported.signals.passed.emitTo(client.uniqueName, fd);
      else if (how === "signal") exported.signals.passed.emit(fd);
      if (how === "late") await new Promise((resolve) => late.push(resolve));
      if (how !== "fail") return fd;
      fd.close();
      throw new DBusError("org.example.Error.Failed");
    },
  });
  const proxy = createProxy(client, Churn, { destination, path: PATH });
  const wrong = createProxy(client, WrongChurn, { destination, path: PATH });
  using file = fileHolding("");
  const ways = [
    () => proxy.pass("return", file.fd),
    () => proxy.pass("fail", file.fd),
    () => proxy.pass("signal", file.fd),
    () => proxy.pass("late", file.fd, { timeout: 1 }),
    () => proxy.pass("return", file.fd, { noReply: true }),
    () => {
      const controller = new AbortController();
      const call = proxy.pass("return", file.fd, { signal: controller.signal });
      controller.abort(new DBusError("aborted"));
      return call;
    },
    () => wrong.unknownMethod("return", file.fd),
    () => wrong.wrongArguments(file.fd, file.fd),
    () => wrong.wrongArguments(file.fd, "not a descriptor"),
    () => wrong.wrongReply("return", file.fd),
  ];

  const before = openFdCount();
  const outcomes = new Set();
  const roundTrip = async () => (await proxy.pass("return", file.fd)).close();
  for (let round = 0; round < 200; round++) {
    const calls = Array.from({ length: 5 }, () => ways.map((way) => way())).flat();
    for (const { value, reason } of await Promise.allSettled(calls)) {
      outcomes.add(reason?.errorName ?? value?.constructor);
      value?.close();
    }
    for (const answer of late.splice(0)) answer();
  }
  await roundTrip();
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      UnixFd,
      "aborted",
      "org.example.Error.Failed",
      ...["NoReply", "UnknownMethod", "InvalidArgs"].map(standard),
    ]),
  );
  expect(openFdCount()).toBe(before);
}

describe.runIf(existsSync("/proc/self/fd"))("no descriptor is left after 10,000 calls", () => {
  test("between peers", async () => {
    await using server = await listen(`unix:dir=${homedir()}`, { unixFds: true });
    const accepted = new Promise((resolve) => server.on("connection", resolve));
    await using client = await connect(server.address, { peer: true, unixFds: true });
    await churn(client, await accepted);
  });

  test.skipIf(lacks("dbus-daemon"))("through dbus-daemon", async () => {
    await using daemon = await startBus();
    await using client = await connect(daemon.address, { unixFds: true });
    await using service = await connect(daemon.address, { unixFds: true });
    await churn(client, service, service.uniqueName);
  });
});

test.skipIf(lacks("dbus-daemon"))("a peer that is not reading holds a bounded number of our descriptors", async () => {
  await using daemon = await startBus();
  await using bus = await connect(daemon.address, { unixFds: true });
  using file = fileHolding("");
  const { passed } = exportObject(bus, PATH, Churn, { pass: (_, fd) => fd }).signals;
  const before = openFdCount();

  process.kill(daemon.pid(), "SIGSTOP");
  expect(() => {
    for (let count = 0; count < 10_000; count++) passed.emit(file);
  }).toThrow("would exceed 2048 descriptors");
  expect(openFdCount() - before).toBe(2048);

  process.kill(daemon.pid(), "SIGCONT");
  await bus.flush();
  passed.emit(file);
  await bus.flush();
  expect(openFdCount()).toBe(before);
});
