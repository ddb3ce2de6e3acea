import { introspect, walk } from "@dbus-gen/codegen/introspection";
import { connect, type Connection } from "@dbus-gen/runtime";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacks } from "../support/peers.js";
import { type PrivateBus, startBus } from "../support/private-bus.js";
import { AWKWARD, startAwkwardService, startMock } from "./support.js";

describe.skipIf(lacks("dbus-daemon", "python3-dbusmock", "gdbus"))("live introspection", () => {
  let daemon: PrivateBus;
  let bus: Connection;
  let services: { stop(): Promise<void> }[];

  beforeAll(async () => {
    daemon = await startBus();
    services = await Promise.all([startAwkwardService(daemon), startMock(daemon, "logind", "org.freedesktop.login1")]);
    bus = await connect(daemon.address);
  });
  afterAll(async () => {
    await bus.close();
    await Promise.all([...services, daemon].map((part) => part.stop()));
  });

  test("calls methods and receives signals by name", async () => {
    const object = await introspect(bus, { destination: "org.freedesktop.DBus", path: "/org/freedesktop/DBus" });
    const acquired = object.signal("NameAcquired").once({ filter: (name) => name === "org.example.Mine" });
    expect(await object.call("RequestName", ["org.example.Mine", 0])).toBe(1);
    expect(await acquired).toEqual(["org.example.Mine"]);
    expect(await object.proxy("org.freedesktop.DBus").getNameOwner("org.example.Mine")).toBe(bus.uniqueName);
    await expect(object.set("Features", [])).rejects.toThrow("read-only");
    await expect(object.call("GetId", [1])).rejects.toThrow("GetId takes 0 arguments, not 1");
    await expect(object.call("Nothing")).rejects.toThrow('has no method "Nothing"');
  });

  test("reads and writes logind's properties, and reaches its children", async () => {
    const manager = await introspect(bus, { destination: "org.freedesktop.login1", path: "/org/freedesktop/login1" });
    await manager.set("IdleHint", true);
    expect(await manager.get("idleHint")).toBe(true);
    await manager.call("AddSeat", ["seat0"]);
    expect(await (await manager.child("seat/seat0")).get("Id")).toBe("seat0");
    await expect(manager.child("../other")).rejects.toThrow("does not name an object below");
  });

  test("reaches each overload, and refuses a name that two interfaces have", async () => {
    const echo = await introspect(bus, { destination: AWKWARD, path: "/echo" });
    expect(await echo.call("Open", ["a", "b"])).toEqual(["a", "b"]);
    expect(await echo.call("Open(u)", [5])).toBe(5);
    await expect(echo.call("Twin")).rejects.toThrow("org.example.Echo.Twin, org.example.Other.Twin");
  });

  test("a walk goes on past children that refuse, time out or give bad XML", async () => {
    const { objects, model, diagnostics } = await walk(bus, { destination: AWKWARD, path: "/tree", timeout: 1500 });
    expect(objects.map(({ path }) => path)).toEqual([
      "/tree",
      "/tree/flawed",
      "/tree/one",
      "/tree/two",
      "/tree/two/a/b",
    ]);
    expect(diagnostics.map(({ file, message }) => `${file}: ${message}`)).toEqual([
      expect.stringMatching(/tree: The child "..\/echo" is skipped/),
      expect.stringMatching(/tree\/malformed: .*skipped: Cannot read the XML/),
      expect.stringMatching(/tree\/refuses: .*Not for you.*AccessDenied/),
      expect.stringMatching(/tree\/silent: .*NoReply/),
    ]);
    expect(objects[1].diagnostics).toMatchObject([{ severity: "warning", line: 1 }]);
    expect(objects[1].model.interfaces).toMatchObject([{ methods: [{ name: "Good" }], properties: [] }]);
    expect(model.toXml()).toMatch(/<node name="two">.*<node name="a\/b">\s+<interface name="org.example.Leaf">/s);
  });

  test("a walk reports its progress", async () => {
    const counts: number[][] = [];
    await walk(bus, { destination: AWKWARD, path: "/wide", onProgress: (p) => counts.push([p.visited, p.found]) });
    expect([counts[0], counts.at(-1)]).toEqual([
      [1, 301],
      [301, 301],
    ]);
  });

  test("a walk refuses a tree that is too deep or too wide, without visiting it all", async () => {
    let visits = 0;
    const options = { destination: AWKWARD, onProgress: () => visits++ };
    await expect(walk(bus, { ...options, path: "/wide", maxObjects: 100 })).rejects.toThrow("limit of 100 objects");
    expect(visits).toBe(0);
    await expect(walk(bus, { ...options, path: "/endless" })).rejects.toThrow("limit of 64 levels");
    expect(visits).toBeLessThan(2000);
  });

  test("a walk fails when it is aborted, or its first object refuses", async () => {
    const controller = new AbortController();
    const onProgress = () => controller.abort(new Error("Enough"));
    const aborted = walk(bus, { destination: AWKWARD, path: "/wide", signal: controller.signal, onProgress });
    await expect(aborted).rejects.toThrow("Enough");
    await expect(walk(bus, { destination: AWKWARD, path: "/tree/refuses" })).rejects.toThrow("Not for you");
  });
});
