import { createProxy, DBusError, defineInterface, getProperties } from "@dbus-gen/runtime";
import { createTestBus, mockObject } from "@dbus-gen/runtime/testing";
import { expect, it, onTestFinished } from "vitest";

const Lamp = defineInterface({
  name: "org.example.Lamp",
  methods: {
    blink: { name: "Blink", in: "u" },
    describe: { name: "Describe", in: "s", out: "st" },
  },
  properties: {
    level: { name: "Level", type: "d", access: "readwrite" },
    model: { name: "Model", type: "s", access: "read" },
  },
  signals: { failed: { name: "Failed", args: "s" } },
});

async function setUp(stubs?) {
  const testBus = createTestBus();
  onTestFinished(() => testBus.close());
  const [service, client] = [await testBus.connect(), await testBus.connect()];
  const mock = mockObject(service, "/lamp", Lamp, stubs);
  return { mock, client, lamp: createProxy(client, Lamp, { destination: service.uniqueName, path: "/lamp" }) };
}

it("answers a method with no outputs unasked, and names the stub that any other needs", async () => {
  const { lamp } = await setUp();
  expect(await lamp.blink(1)).toBeUndefined();
  await expect(lamp.describe("en")).rejects.toMatchObject({
    errorName: "org.freedesktop.DBus.Error.NotSupported",
    message: "The mock of org.example.Lamp.Describe needs a stub for describe",
  });
});

it("answers with the stub that was set last", async () => {
  const { mock, lamp, client } = await setUp({ describe: (language) => [language, 1] });
  expect(await lamp.describe("en")).toEqual(["en", 1n]);
  mock.methods.describe.returns(["fixed", 2]);
  expect(await lamp.describe("en")).toEqual(["fixed", 2n]);
  mock.methods.describe.throws(new DBusError("org.example.Error.Dark"));
  await expect(lamp.describe("en")).rejects.toMatchObject({ errorName: "org.example.Error.Dark" });
  mock.methods.describe.implement(async (_, call) => [call.sender, 3]);
  expect(await lamp.describe("en")).toEqual([client.uniqueName, 3n]);
});

it("takes its stubs from an instance of a class", async () => {
  class Stubs {
    #count = 0;
    describe() {
      return ["", ++this.#count];
    }
  }
  expect(await (await setUp(new Stubs())).lamp.describe("")).toEqual(["", 1n]);
});

it("refuses a stub that is not a function", async () => {
  await expect(setUp({ describe: ["", 1] })).rejects.toThrow('The stub "describe" is no function');
});

it("records calls in order, failed ones too", async () => {
  const { mock, lamp, client } = await setUp();
  await Promise.allSettled([lamp.blink(1), lamp.describe("en"), lamp.blink(2)]);
  expect(mock.methods.blink.calls).toEqual([[1], [2]]);
  expect(mock.calls).toEqual([
    { method: "blink", args: [1], sender: client.uniqueName },
    { method: "describe", args: ["en"], sender: client.uniqueName },
    { method: "blink", args: [2], sender: client.uniqueName },
  ]);
});

it("lets a test wait for a call that nobody awaits", async () => {
  const { mock, lamp } = await setUp();
  await lamp.blink(1);
  const next = mock.methods.blink.nextCall();
  await lamp.blink(2, { noReply: true });
  expect(await next).toEqual([2]);
});

it("has only the properties that it was given, and keeps what either side sets", async () => {
  const { mock, lamp } = await setUp({ properties: { level: 0.5 } });
  expect(await getProperties(lamp)).toEqual({ level: 0.5 });
  await lamp.properties.level.set(1);
  expect(mock.properties.level.get()).toBe(1);
  mock.properties.model.set("Arc");
  expect(await getProperties(lamp)).toEqual({ level: 1, model: "Arc" });
});

it("emits signals, and goes away when it is unexported", async () => {
  const { mock, lamp } = await setUp();
  const failed = lamp.signals.failed.once();
  await lamp.blink(1);
  mock.signals.failed.emit("bulb");
  expect(await failed).toEqual(["bulb"]);
  mock.unexport();
  await expect(lamp.blink(1)).rejects.toMatchObject({ errorName: "org.freedesktop.DBus.Error.UnknownObject" });
});
