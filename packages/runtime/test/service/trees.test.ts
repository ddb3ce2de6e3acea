import { exportObject, exportObjectManager, exportSubtree, toPlain, Variant, watchObjects } from "@dbus-gen/runtime";
import { describe, expect, it } from "vitest";
import { gate, Lamp, lamp, PATH, scene, standard, Timer, timer } from "./scene.js";

const LAMP = { [Lamp.name]: { Level: 0.5, Model: "L1" } };
const TIMER = { [Timer.name]: { Left: 3 } };
const STANDARD = ["Peer", "Introspectable", "Properties"].map((name) => `org.freedesktop.DBus.${name}`);

async function treeScene() {
  const parts = await scene();
  const { call } = parts;

  /** The interfaces of every object that a walk finds. */
  async function walk(path = "/", found: Record<string, string[]> = {}) {
    const [xml] = (await call(path, "org.freedesktop.DBus.Introspectable.Introspect")) as [string];
    const named = (tag: string) => [...xml.matchAll(new RegExp(`<${tag} name="(.*?)"`, "g"))].map((match) => match[1]);
    if (named("interface").length > 0) found[path] = named("interface");
    for (const child of named("node")) await walk(`${path === "/" ? "" : path}/${child}`, found);
    return found;
  }

  const managed = async (path: string) =>
    toPlain((await call(path, "org.freedesktop.DBus.ObjectManager.GetManagedObjects"))[0]);
  return { ...parts, walk, managed };
}

describe("introspection", () => {
  it("finds every object on a walk from /, and none that has gone", async () => {
    const { serve, service, walk, call } = await treeScene();
    serve();
    serve({}, "/");
    exportObject(service, PATH, Timer, timer());
    const deep = serve({}, "/net/a/b");
    expect(await walk()).toEqual({
      "/": [...STANDARD, Lamp.name],
      [PATH]: [...STANDARD, Lamp.name, Timer.name],
      "/net/a/b": [...STANDARD, Lamp.name],
    });
    deep.unexport();
    expect(Object.keys(await walk())).toEqual(["/", PATH]);
    await expect(call("/net", "Introspect")).rejects.toMatchObject(standard("UnknownObject"));
  });

  it("is joined by Peer on every path", async () => {
    const { serve, call } = await scene();
    serve();
    expect(await call("/nowhere", "org.freedesktop.DBus.Peer.Ping")).toEqual([]);
  });
});

describe("a subtree", () => {
  it("answers at its root and at every path below, and nowhere else", async () => {
    const { service, call, getAll } = await scene();
    const subtree = exportSubtree(service, "/t", Timer, {
      start: ({ path }) => path,
      properties: { left: { get: (call) => call!.path.length } },
    });
    expect(await call("/t", "Start")).toEqual(["/t"]);
    expect(await call("/t/a/b", "Start")).toEqual(["/t/a/b"]);
    expect(await getAll(Timer.name, "/t/abc")).toEqual({ Left: 6 });
    await expect(call("/two", "Start")).rejects.toMatchObject(standard("UnknownObject"));
    subtree.unexport();
    await expect(call("/t/a", "Start")).rejects.toMatchObject(standard("UnknownObject"));
  });

  it("gives way to an object and to a nearer subtree, and adds to other interfaces", async () => {
    const { service, serve, call } = await scene();
    const saying = (word: string) => ({ ...timer(), start: () => word });
    exportSubtree(service, "/", Timer, saying("far"));
    exportSubtree(service, "/a", Timer, saying("near"), { has: (path) => path !== "/a/skipped" });
    exportObject(service, "/a/own", Timer, saying("own"));
    serve({}, "/a/lamp");
    const answers = await Promise.all(["/b", "/a/x", "/a/own", "/a/lamp", "/a/skipped"].map((at) => call(at, "Start")));
    expect(answers.flat()).toEqual(["far", "near", "own", "near", "far"]);
  });

  it("shows the objects that it lists to a walk and to a manager", async () => {
    const { service, walk, managed } = await treeScene();
    const paths = ["/t/1", "/t/group/2"];
    exportObjectManager(service, "/");
    const properties = { left: { get: (call) => call.path.length } };
    exportSubtree(
      service,
      "/t",
      Timer,
      { ...timer(), properties },
      { has: (p) => paths.includes(p), list: () => paths },
    );
    expect(Object.keys(await walk())).toEqual(["/", ...paths]);
    expect(await managed("/")).toEqual({
      "/t/1": { [Timer.name]: { Left: 4 } },
      "/t/group/2": { [Timer.name]: { Left: 10 } },
    });
  });

  it("sends signals and changes from the object that they concern", async () => {
    const { service, client, call, heard } = await scene();
    const levels = new Map<string, number>();
    const level = { get: ({ path }) => levels.get(path), set: (value, { path }) => levels.set(path, value) };
    const subtree = exportSubtree(service, "/l", Lamp, lamp({ properties: { level, model: "L1" } as never }));
    const from: unknown[] = [];
    await client.addMatch({ type: "signal", sender: service.uniqueName }, ({ path }) => from.push(path));
    subtree.at("/l/1").signals.blinked.emit(1);
    subtree.at("/l/2").properties.level.set(0.2);
    await call("/l/3", "Set", "ssv", "", "Level", new Variant("d", 0.3));
    expect(await heard()).toContainEqual(["PropertiesChanged", Lamp.name, { Level: 0.3 }, []]);
    expect(from).toEqual(["/l/1", "/l/2", "/l/3"]);
    expect(() => subtree.at("/elsewhere")).toThrow(/not within \/l/);
    expect(() => subtree.at("/l/1").properties.model.set("L2")).toThrow(/needs a get function/);
    expect(() => exportSubtree(service, "/m", Lamp, lamp())).toThrow(/all objects would share it/);
  });

  it("fails one call when it lists a path that is not its own", async () => {
    const { service, call, reported } = await scene();
    exportSubtree(service, "/t", Timer, timer(), { list: () => ["/other"] });
    await expect(call("/t", "Introspect")).rejects.toMatchObject(standard("Failed", "lists /other"));
    expect(reported.splice(0)).toHaveLength(1);
    expect(await call("/t", "Start")).toEqual(["started"]);
  });
});

describe("an object manager", () => {
  it("lists the objects below its path, and neither itself nor others", async () => {
    const { service, serve, managed } = await treeScene();
    for (const path of ["/app", "/app/service0", "/app/x/char0", "/apple"]) serve({}, path);
    exportObject(service, "/app/service0", Timer, timer());
    exportObjectManager(service, "/app");
    expect(await managed("/app")).toEqual({ "/app/service0": { ...LAMP, ...TIMER }, "/app/x/char0": LAMP });
  });

  it("announces the interfaces that come, or go, in one tick together", async () => {
    const { service, serve, heard } = await scene();
    exportObjectManager(service, "/org");
    const exports = [serve(), exportObject(service, PATH, Timer, timer()), serve({}, "/outside")];
    expect(await heard()).toEqual([["InterfacesAdded", PATH, { ...LAMP, ...TIMER }]]);
    for (const exported of exports) exported.unexport();
    expect(await heard()).toEqual([["InterfacesRemoved", PATH, [Lamp.name, Timer.name]]]);
  });

  it("announces an object before the reply that names it", async () => {
    const { service, serve, proxy, heard } = await scene();
    serve({ greet: (path) => exportObject(service, path, Timer, timer()).path });
    exportObjectManager(service, "/");
    await proxy.greet("/new");
    expect(await heard()).toEqual([
      ["InterfacesAdded", "/new", TIMER],
      ["method_return", "/new"],
    ]);
  });

  it("says nothing of an object that goes in the tick that it came, and both things of one that is replaced", async () => {
    const { service, serve, heard } = await scene();
    const old = serve();
    exportObjectManager(service, "/");
    serve({}, "/brief").unexport();
    old.unexport();
    serve();
    expect(await heard()).toEqual([
      ["InterfacesRemoved", PATH, [Lamp.name]],
      ["InterfacesAdded", PATH, LAMP],
    ]);
  });

  it("announces the objects that go just before it does", async () => {
    const { service, serve, heard } = await scene();
    const exported = serve();
    const manager = exportObjectManager(service, "/");
    exported.unexport();
    manager.unexport();
    expect(await heard()).toEqual([["InterfacesRemoved", PATH, [Lamp.name]]]);
  });

  it("lists each interface with its own values when others go or come during a slow getter", async () => {
    const { service, serve, managed } = await treeScene();
    const asked = gate();
    const model = gate<string>();
    const slow = serve({ properties: { level: 0, model: { get: () => (asked.open(), model) } } });
    exportObject(service, PATH, Timer, timer());
    exportObjectManager(service, "/");
    const objects = managed("/");
    await asked;
    slow.unexport();
    model.open("gone");
    expect(await objects).toEqual({ [PATH]: TIMER });
  });

  it("keeps a client's view right through slow getters", async () => {
    const { service, serve, client } = await scene();
    exportObjectManager(service, "/");
    const view = await watchObjects(client, { destination: service.uniqueName, path: "/" });
    const added = gate<object>();
    view.on(Lamp, { added: ({ values }) => added.open({ ...values }) });
    const model = gate<string>();
    const { properties } = serve({ properties: { level: 0, model: { get: () => model } } });
    await service.flush();
    properties.level.set(1);
    model.open("slow");
    expect(await added).toEqual({ level: 1, model: "slow" });
  });
});
