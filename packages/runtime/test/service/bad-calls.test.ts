import { defineInterface, exportObject, exportObjectManager, exportSubtree, Variant } from "@dbus-gen/runtime";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { Lamp, lamp, PATH, PROPERTIES, scene, standard, Timer, timer } from "./scene.js";

const INHERITED = ["constructor", "toString", "hasOwnProperty", "__proto__", "__defineGetter__", "then"];
const number = new Variant("d", 1);

it.each([
  ["UnknownObject", "/nowhere", "org.example.Lamp.Blink", "", []],
  ["UnknownObject", "/org/example", "org.example.Lamp.Blink", "", []],
  ["UnknownObject", `${PATH}/below`, "Blink", "", []],
  ["UnknownObject", "/nowhere", `${PROPERTIES}.GetAll`, "s", [Lamp.name]],
  ["UnknownObject", "/nowhere", "org.freedesktop.DBus.Introspectable.Introspect", "", []],
  ["UnknownInterface", PATH, "org.example.Other.Blink", "", []],
  ["UnknownInterface", PATH, `${PROPERTIES}.Get`, "ss", ["org.example.Other", "Level"]],
  ["UnknownInterface", PATH, `${PROPERTIES}.GetAll`, "s", ["not a name"]],
  ["UnknownMethod", PATH, "org.example.Lamp.Explode", "", []],
  ["UnknownMethod", PATH, "Explode", "", []],
  ["UnknownMethod", PATH, "org.example.Lamp.Blinked", "u", [1]],
  ["UnknownMethod", PATH, `${PROPERTIES}.Explode`, "", []],
  ["UnknownMethod", "/nowhere", "org.freedesktop.DBus.Peer.Explode", "", []],
  ["UnknownProperty", PATH, `${PROPERTIES}.Get`, "ss", [Lamp.name, "Colour"]],
  ["UnknownProperty", PATH, `${PROPERTIES}.Set`, "ssv", [Lamp.name, "Colour", number]],
  ["InvalidArgs", PATH, "org.example.Lamp.Greet", "", []],
  ["InvalidArgs", PATH, "org.example.Lamp.Greet", "ss", ["a", "b"]],
  ["InvalidArgs", PATH, "org.example.Lamp.Divide", "ii", [1, 1]],
  ["InvalidArgs", PATH, `${PROPERTIES}.Get`, "s", ["Level"]],
  ["InvalidArgs", PATH, `${PROPERTIES}.Set`, "ssv", [Lamp.name, "Level", "high"]],
  ["InvalidArgs", PATH, "org.freedesktop.DBus.Peer.Ping", "s", [""]],
  ["PropertyReadOnly", PATH, `${PROPERTIES}.Set`, "ssv", [Lamp.name, "Model", "L2"]],
])("answers %s to %s %s(%s)", async (name, path, method, signature, body) => {
  const { serve, call, getAll } = await scene();
  serve();
  await expect(call(path, method, signature, ...body)).rejects.toMatchObject(standard(name));
  expect(await getAll()).toEqual({ Level: 0.5, Model: "L1" });
});

it("lets no caller reach a member that the descriptor does not list", async () => {
  const { service, call, getAll } = await scene();
  const hidden = vi.fn();
  const properties = { level: 1, model: "L1", Secret: "s", secret: { get: hidden, set: hidden } };
  exportObject(service, PATH, Lamp, { ...lamp({ blink: hidden }), Reset: hidden, reset: hidden, properties } as never);
  for (const name of ["Reset", "reset", "Secret", "secret", "blink", "level", "properties", ...INHERITED]) {
    await expect(call(PATH, name)).rejects.toMatchObject(standard("UnknownMethod"));
    await expect(call(PATH, `${Lamp.name}.${name}`)).rejects.toMatchObject(standard("UnknownMethod"));
    await expect(call(PATH, "Get", "ss", "", name)).rejects.toMatchObject(standard("UnknownProperty"));
    await expect(call(PATH, "Set", "ssv", "", name, number)).rejects.toMatchObject(standard("UnknownProperty"));
    await expect(getAll(name)).rejects.toMatchObject(standard("UnknownInterface"));
  }
  expect(await getAll()).toEqual({ Level: 1, Model: "L1" });
  expect(hidden).not.toHaveBeenCalled();
});

it("does not take what every object inherits for a handler", async () => {
  const { service } = await scene();
  const Odd = defineInterface({ name: "org.example.Odd", methods: { toString: { name: "ToString", out: "s" } } });
  expect(() => exportObject(service, PATH, Odd, {})).toThrow(/needs a function toString/);
});

it("keeps an error short, however long the path that it quotes", async () => {
  const { service, call } = await scene();
  exportSubtree(service, "/a", Timer, timer(), { has: () => false });
  const error = await call("/a".repeat(500_000), "Start").catch((failure) => failure);
  expect(error).toMatchObject(standard("UnknownObject"));
  expect(error.message.length).toBeLessThan(20_000);
});

it("refuses a value nested so deeply that the object could no longer be listed", async () => {
  const { service, call } = await scene();
  const Box = defineInterface({
    name: "org.example.Box",
    properties: { content: { name: "Content", type: "v", access: "readwrite" } },
  });
  exportObjectManager(service, "/");
  exportObject(service, PATH, Box, { properties: { content: "" } });
  const outcomes = new Set<string>();
  for (let depth = 2, value = new Variant("v", ""); depth < 64; depth++, value = new Variant("v", value)) {
    const outcome = await call(PATH, "Set", "ssv", "", "Content", value).catch((error) => error.errorName);
    outcomes.add(String(outcome));
    await call("/", "GetManagedObjects");
  }
  expect([...outcomes]).toEqual(["", "org.freedesktop.DBus.Error.InvalidArgs"]);
});

it("answers any mixture of paths, members and arguments with a reply or a named error", async () => {
  const { serve, service, client, proxy } = await scene();
  serve({ divide: () => [0, 0] });
  exportObjectManager(service, "/org");
  exportSubtree(service, "/org/example/timers", Timer, timer());
  const standardNames = ["Properties", "Peer", "Introspectable", "ObjectManager"].map(
    (n) => `org.freedesktop.DBus.${n}`,
  );
  const interfaces = [Lamp.name, Timer.name, ...standardNames];
  const text = fc.constantFrom("", "Level", "Model", "Tags", "Left", ...interfaces, ...INHERITED);
  const value = fc.constantFrom(number, new Variant("as", []), new Variant("v", ""), new Variant("a{sv}", {}));
  const members = ["Greet", "Divide", "Start", "Get", "Set", "GetAll", "Introspect", "Ping", "GetManagedObjects"];
  const calls = fc.record({
    path: fc.constantFrom("/", "/org", "/org/example", PATH, PATH, "/org/example/timers/1", "/__proto__"),
    interface: fc.option(fc.constantFrom(...interfaces), { nil: undefined, freq: 2 }),
    member: fc.constantFrom(...members, ...INHERITED),
    body: fc.oneof(fc.constant([]), fc.tuple(text), fc.tuple(text, text), fc.tuple(text, text, value)),
  });
  const outcomes = new Set<string>();
  for (const message of fc.sample(calls, { seed: 5, numRuns: 5000 })) {
    const signature = "ssv".slice(0, message.body.length);
    await client.call({ ...message, signature, destination: service.uniqueName }).then(
      () => outcomes.add("reply"),
      (error) => outcomes.add(error.errorName.split(".").at(-1)),
    );
  }
  outcomes.delete("PropertyReadOnly");
  const unknown = ["Interface", "Method", "Object", "Property"].map((what) => `Unknown${what}`);
  expect([...outcomes].sort()).toEqual(["InvalidArgs", ...unknown, "reply"]);
  expect(await proxy.greet("Ada")).toBe("Hello, Ada");
});
