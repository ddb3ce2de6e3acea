import {
  createProxy,
  DBusError,
  defineInterface,
  exportObject,
  type ReceivedMessage,
  type ServiceOf,
  toPlain,
} from "@dbus-gen/runtime";
import { createTestBus, type TestConnectionOptions } from "@dbus-gen/runtime/testing";
import { expect, onTestFinished } from "vitest";

export const PATH = "/org/example/Lamp";
export const PROPERTIES = "org.freedesktop.DBus.Properties";

export const Lamp = defineInterface({
  name: "org.example.Lamp",
  methods: {
    greet: { name: "Greet", in: [{ name: "name", type: "s" }], out: [{ name: "greeting", type: "s" }] },
    divide: { name: "Divide", in: "uu", out: "uu" },
    blink: { name: "Blink" },
  },
  properties: {
    level: { name: "Level", type: "d", access: "readwrite" },
    model: { name: "Model", type: "s", access: "read" },
    tags: { name: "Tags", type: "as", access: "readwrite", optional: true },
  },
  signals: { blinked: { name: "Blinked", args: [{ name: "count", type: "u" }] } },
});

export const Timer = defineInterface({
  name: "org.example.Timer",
  methods: { start: { name: "Start", out: "s" } },
  properties: { left: { name: "Left", type: "u", access: "read" } },
});

export function lamp(changes: Partial<ServiceOf<typeof Lamp>> = {}): ServiceOf<typeof Lamp> {
  return {
    greet: (name) => `Hello, ${name}`,
    divide: (a, b) => [Math.floor(a / b), a % b],
    blink() {},
    ...changes,
    properties: { level: 0.5, model: "L1", ...changes.properties },
  };
}

export const timer = (left = 3): ServiceOf<typeof Timer> => ({ start: () => "started", properties: { left } });

/** Matches one of the specification's errors. */
export function standard(name: string, message: string | RegExp = "") {
  return { errorName: `org.freedesktop.DBus.Error.${name}`, message: expect.stringMatching(message) };
}

export function refuse(): never {
  throw new DBusError("org.example.Error.Refused", "Not now");
}

/** A promise that the test settles when it chooses. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  return Object.assign(new Promise<T>((resolve) => (open = resolve)), { open });
}

/** A service and a client on a bus in memory. A test must take each failure that the service reports. */
export async function scene(options: TestConnectionOptions = {}, clientOptions: TestConnectionOptions = {}) {
  const bus = createTestBus();
  const service = await bus.connect(options);
  const client = await bus.connect({ unixFds: options.unixFds, ...clientOptions });
  const reported: string[] = [];
  service.on("error", (error) => reported.push(error.message));
  onTestFinished(async () => {
    await bus.close();
    expect(reported).toEqual([]);
  });

  const destination = service.uniqueName;
  const received: ReceivedMessage[] = [];
  await client.addMatch({ type: "signal", sender: destination }, ({ unixFds }) => unixFds.forEach((fd) => fd.close()));
  client.addFilter((message) => void (message.sender === destination && received.push(message)));

  async function call(path: string, method: string, signature = "", ...body: unknown[]) {
    const dot = method.lastIndexOf(".");
    const named = { interface: dot < 0 ? undefined : method.slice(0, dot), member: method.slice(dot + 1) };
    return (await client.call({ destination, path, ...named, signature, body })).body;
  }

  return {
    bus,
    service,
    client,
    reported,
    call,
    proxy: createProxy(client, Lamp, { destination, path: PATH }),
    serve: (changes?: Parameters<typeof lamp>[0], path = PATH) => exportObject(service, path, Lamp, lamp(changes)),
    getAll: async (name: string = Lamp.name, path = PATH) =>
      toPlain((await call(path, `${PROPERTIES}.GetAll`, "s", name))[0]),
    /** All that the service has sent since the last look, in wire order, with variants unwrapped. */
    async heard() {
      await call("/", "org.freedesktop.DBus.Peer.Ping");
      return received
        .splice(0)
        .slice(0, -1)
        .map(({ type, member, body }) => [member ?? type, ...toPlain(body)]);
    },
  };
}
