import { describe, expect, test } from "vitest";
import { lacks } from "../support/peers.js";
import { outputOf, temporaryFolder, TSC, writeFiles } from "../support/projects.js";
import { CLI, privateBus } from "./live.js";

const cwd = temporaryFolder("main-job");

const PROGRAM = `
import { DBusError, getProperties, sessionBus } from "@dbus-gen/runtime";
import { DBusProxy } from "./dbus/index.js";

const bus = await sessionBus();
const daemon = new DBusProxy(bus);
const pid: number = await daemon.getConnectionUnixProcessID("org.freedesktop.DBus");
const interfaces: string[] = await daemon.properties.interfaces.get();
const all = await getProperties(daemon);
const changed = daemon.signals.nameOwnerChanged.once({ filter: (name) => name === "org.example.Job" });
await daemon.requestName("org.example.Job", 0);
const [, , owner] = await changed;
const failure = await daemon.getNameOwner("org.example.Nobody").catch((error) => error instanceof DBusError && error.errorName);
console.log(JSON.stringify({ pid, interfaces, all: all.interfaces, heard: owner === bus.uniqueName, failure }));

export function neverCalled() {
  // @ts-expect-error a name is a string
  void daemon.getNameOwner(5);
  // @ts-expect-error read-only
  void daemon.properties.interfaces.set([]);
  // @ts-expect-error no such signal
  void daemon.signals.nameChanged;
}
`;

describe.skipIf(lacks("dbus-daemon"))("a strict program with a client generated from dbus-daemon", () => {
  test("calls it, reads a property, hears a signal and ends by itself", async () => {
    const { daemon } = await privateBus();
    const node = (...args: string[]) => outputOf(process.execPath, args, { cwd, env: daemon.env, timeout: 50_000 });
    writeFiles(cwd, {
      "package.json": { type: "module" },
      "tsconfig.json": { extends: "../../tsconfig.base.json" },
      "src/main.ts": PROGRAM,
    });
    await node(CLI, "introspect", "org.freedesktop.DBus", "/org/freedesktop/DBus", "--out", "src/dbus");
    await node(TSC);
    const interfaces = expect.arrayContaining(["org.freedesktop.DBus.Monitoring"]);
    expect(JSON.parse(await node("src/main.js"))).toEqual({
      pid: daemon.pid(),
      interfaces,
      all: interfaces,
      heard: true,
      failure: "org.freedesktop.DBus.Error.NameHasNoOwner",
    });
  });
});
