import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { type Connection, watchName, watchObjects } from "@dbus-gen/runtime";
import { describe, expect, test } from "vitest";
import { AT, NAME, serveCounter } from "../client/counter.js";
import { errorsOf, joinBus, recorder, standard } from "../support/observe.js";
import { lacks, PYTHON } from "../support/peers.js";
import { start } from "../support/processes.js";
import { writeFiles } from "../support/projects.js";
import { joinWhenListening, liveClient, privateBus } from "./live.js";

const folder = process.env.XDG_RUNTIME_DIR!;

/** Calls, signals, watches and views through `bus`, while the service restarts. */
async function followCounter(bus: Connection, address: string, serviceAddress: string) {
  const errors = errorsOf(bus);
  const service = await joinBus({ address: serviceAddress });
  await serveCounter(service);
  const { CounterProxy } = await liveClient({ address }, NAME, AT.path);
  const counter = new CounterProxy(bus);
  const [counts, amounts] = [recorder(), recorder()];
  const objects = await watchObjects(bus, { destination: NAME, path: "/" });
  await counter.properties.count.watch(counts);
  await counter.signals.added.on(amounts);
  expect(await Promise.all([1, 2].map((amount) => counter.add(amount)))).toEqual([1, 3]);
  await service.close();
  await counts.until((count) => count === undefined);
  expect(objects.all(CounterProxy)).toEqual([]);
  await serveCounter(await joinBus({ address: serviceAddress }), 10);
  await counts.until((count) => count === 10);
  await counter.add(5);
  expect(objects.all(CounterProxy)).toMatchObject([{ path: AT.path, values: { count: 15 } }]);
  expect([counts.seen, amounts.seen, errors]).toEqual([[0, 1, 3, undefined, 10, 15], [1, 2, 5], []]);
  return CounterProxy;
}

describe.skipIf(lacks("dbus-daemon", "xdg-dbus-proxy"))("through xdg-dbus-proxy", () => {
  test("an allowed service is followed through a restart, and a hidden one is away", async () => {
    const { daemon, bus: outside } = await privateBus();
    const socket = join(daemon.folder, "filtered");
    await using proxy = start("xdg-dbus-proxy", [daemon.address, socket, "--filter", `--talk=${NAME}`]);
    const bus = await joinWhenListening(`unix:path=${socket}`);
    const CounterProxy = await followCounter(bus, `unix:path=${socket}`, daemon.address);

    const { name } = await outside.requestName("org.example.Hidden");
    const owners = recorder();
    await watchName(bus, name, owners);
    expect(owners.seen).toEqual([undefined]);
    await expect(new CounterProxy(bus, { destination: name }).add(1)).rejects.toMatchObject(standard("ServiceUnknown"));
    expect(proxy.stderr()).toBe("");
  });
});

// The broker needs a journal socket in /run, and so a mount namespace, which takes privileges.
const inNamespace = (command: string) => ["--mount", "sh", "-c", `mount -t tmpfs tmpfs /run && ${command}`, "sh"];
const canStartBroker = spawnSync("unshare", inNamespace("true")).status === 0;

describe.skipIf(lacks("dbus-broker", "busctl") || !canStartBroker)("on dbus-broker", () => {
  test("a service is followed through a restart, and the broker's own generated client works", async () => {
    const policy = '<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>';
    writeFiles(folder, { "broker.conf": `<busconfig><policy context="default">${policy}</policy></busconfig>` });
    const args = [PYTHON, join(import.meta.dirname, "services/broker.py"), `${folder}/broker`, `${folder}/broker.conf`];
    await using broker = start("unshare", [...inNamespace('exec "$@"'), ...args]);
    const address = `unix:path=${folder}/broker`;
    const bus = await joinWhenListening(address);
    await followCounter(bus, address, address);

    const { DBusProxy } = await liveClient({ address }, "org.freedesktop.DBus", "/org/freedesktop/DBus");
    const driver = new DBusProxy(bus);
    const acquired = driver.signals.nameAcquired.once();
    await bus.requestName("org.example.Mine");
    expect([await acquired, await driver.getNameOwner("org.example.Mine")]).toEqual([
      ["org.example.Mine"],
      bus.uniqueName,
    ]);
    await Promise.all([new Promise((resolve) => bus.once("close", resolve)), broker.stop()]);
  });
});
