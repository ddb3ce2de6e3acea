import { createProxy, DBusError, defineInterface, exportObject, type IncomingCall } from "@dbus-gen/runtime";
import { describe, expect, it } from "vitest";
import { gate, Lamp, lamp, PATH, refuse, scene, standard, Timer, timer } from "./scene.js";

describe("a handler", () => {
  it("gives no output, one, or several as a tuple", async () => {
    const { serve, call } = await scene();
    serve({ blink: () => "ignored" as never });
    expect(await call(PATH, "org.example.Lamp.Blink")).toEqual([]);
    expect(await call(PATH, "org.example.Lamp.Greet", "s", "Ada")).toEqual(["Hello, Ada"]);
    expect(await call(PATH, "org.example.Lamp.Divide", "uu", 7, 2)).toEqual([3, 1]);
  });

  it("may answer late, while other calls are answered", async () => {
    const { serve, proxy } = await scene();
    const answer = gate<string>();
    serve({ greet: () => answer });
    const late = proxy.greet("Ada");
    expect(await proxy.divide(9, 4)).toEqual([2, 1]);
    answer.open("At last");
    expect(await late).toBe("At last");
  });

  it("may be a method of a class, with its own this", async () => {
    const { service, call } = await scene();
    class Stopwatch {
      readonly properties = { left: 1 };
      readonly #word = "running";
      start() {
        return this.#word;
      }
    }
    exportObject(service, PATH, Timer, new Stopwatch());
    expect(await call(PATH, "org.example.Timer.Start")).toEqual(["running"]);
  });

  it("sees the sender, the path, the message and the caller's credentials", async () => {
    const credentials = { uid: 4242, pid: 77, gids: [5, 6] };
    const { serve, proxy, client } = await scene({}, { credentials });
    let seen: object | undefined;
    serve({
      async blink(call) {
        const { sender, path, message } = call;
        seen = { sender, path, interactive: message.allowInteractiveAuthorization, ...(await call.credentials()) };
      },
    });
    await proxy.blink({ allowInteractiveAuthorization: true });
    expect(seen).toEqual({ sender: client.uniqueName, path: PATH, interactive: true, ...credentials });
  });

  it.each([
    ["a reply", () => {}, ["method_return"]],
    ["an error reply", refuse, ["error", "Not now"]],
  ])("may act after %s is sent", async (_, answer, reply) => {
    const { serve, proxy, heard } = await scene();
    const exported = serve({
      blink(call) {
        call.afterReply(() => exported.signals.blinked.emit(2));
        exported.signals.blinked.emit(1);
        answer();
      },
    });
    await Promise.allSettled([proxy.blink(), proxy.signals.blinked.once({ filter: (count) => count === 2 })]);
    expect(await heard()).toEqual([["Blinked", 1], reply, ["Blinked", 2]]);
  });

  it("may destructure its call", async () => {
    const { serve, proxy } = await scene();
    const acted = gate();
    serve({
      async greet(_, { credentials, afterReply }) {
        afterReply(acted.open);
        return String((await credentials()).pid);
      },
    });
    expect(await proxy.greet("")).toBe(String(process.pid));
    await acted;
  });

  it("may close the connection after its reply", async () => {
    const { serve, proxy, service } = await scene();
    serve({ greet: (_, call) => (call.afterReply(() => service.close()), "Goodbye") });
    expect(await proxy.greet("")).toBe("Goodbye");
    expect(service.connected).toBe(false);
  });

  it("has an action run that it adds after the reply, and hears of one that throws", async () => {
    const { serve, proxy, reported } = await scene();
    let kept!: IncomingCall;
    serve({ blink: (call) => void (kept = call) });
    await proxy.blink();
    kept.afterReply(refuse);
    await new Promise<void>((resolve) => kept.afterReply(resolve));
    expect(reported.splice(0)).toEqual(["Not now"]);
  });

  it("runs for a call that wants no reply, and sends none, not even an error", async () => {
    const { serve, proxy, heard } = await scene();
    const acted = gate();
    serve({ blink: (call) => (call.afterReply(acted.open), refuse()) });
    await proxy.blink({ noReply: true });
    await acted;
    expect(await heard()).toEqual([]);
  });

  it("is chosen by signature among overloads, and by member when the call names no interface", async () => {
    const { service, call } = await scene();
    const Overloaded = defineInterface({
      name: "org.example.Overloaded",
      methods: { show: { name: "Show", in: "s", out: "s" }, show_2: { name: "Show", in: "u", out: "s" } },
    });
    exportObject(service, PATH, Overloaded, { show: () => "text", show_2: () => "number" });
    expect(await call(PATH, "org.example.Overloaded.Show", "u", 1)).toEqual(["number"]);
    expect(await call(PATH, "Show", "s", "")).toEqual(["text"]);
    expect(await call(PATH, "Ping")).toEqual([]);
    await expect(call(PATH, "Show", "b", true)).rejects.toMatchObject(standard("InvalidArgs", '"s" or "u", not "b"'));
  });

  it("gets and gives known keys as plain values", async () => {
    const { service, client } = await scene();
    const options = [{ type: "a{sv}", keys: { size: "u" } }] as const;
    const Keyed = defineInterface({
      name: "org.example.Keyed",
      methods: { grow: { name: "Grow", in: options, out: options } },
    });
    exportObject(service, PATH, Keyed, { grow: ({ size = 0 }) => ({ size: size + 1 }) });
    const at = { destination: service.uniqueName, path: PATH };
    expect(await createProxy(client, Keyed, at).grow({ size: 1 })).toEqual({ size: 2 });
    await expect(
      client.call({ ...at, member: "Grow", signature: "a{sv}", body: [{ size: "big" }] }),
    ).rejects.toMatchObject(standard("InvalidArgs", "key size"));
  });

  it("does not answer on a new connection a call that came on the old one", async () => {
    const { bus, serve, proxy, service } = await scene({ reconnect: { initialDelay: 1 } });
    const arrived = gate<IncomingCall>();
    const answer = gate();
    serve({ blink: (call) => (arrived.open(call), answer) });
    const lost = expect(proxy.blink()).rejects.toMatchObject(standard("Disconnected"));
    const call = await arrived;
    bus.restart();
    await new Promise<void>((resolve) => service.once("reconnect", resolve));
    const overheard: unknown[] = [];
    const spy = await bus.connect();
    await spy.addMatch({ type: "method_return", sender: service.uniqueName, eavesdrop: true }, (m) =>
      overheard.push(m),
    );
    answer.open();
    await new Promise<void>((resolve) => call.afterReply(resolve));
    const pong = await spy.call({ destination: service.uniqueName, path: "/", member: "Ping" });
    expect(overheard).toEqual([pong]);
    await expect(call.credentials()).rejects.toMatchObject(standard("Disconnected"));
    await lost;
  });
});

describe("a failure", () => {
  it("that is a DBusError goes to the caller alone", async () => {
    const { serve, proxy } = await scene();
    serve({ blink: refuse, greet: async () => refuse() });
    const refused = { errorName: "org.example.Error.Refused", message: "Not now" };
    await expect(proxy.blink()).rejects.toMatchObject(refused);
    await expect(proxy.greet("")).rejects.toMatchObject(refused);
  });

  it.each([
    ["an Error", new Error("Broken"), "Broken"],
    ["a string", "Broken", "Broken"],
    ["undefined", undefined, "undefined"],
    ["a value with no text", Object.create(null), "A value that has no text was thrown"],
    ["a DBusError with a bad name", new DBusError("no dots", "Broken"), "Broken"],
  ])("that is %s is sent as Failed with no stack, and reported", async (_, thrown, message) => {
    const { serve, proxy, reported, heard } = await scene();
    serve({ blink: () => Promise.reject(thrown) });
    await expect(proxy.blink()).rejects.toMatchObject(standard("Failed"));
    expect(await heard()).toEqual([["error", message]]);
    expect(reported.splice(0)).toEqual([message]);
  });

  it("whose text D-Bus cannot carry is still sent", async () => {
    const { serve, proxy } = await scene();
    serve({ blink: () => Promise.reject(new DBusError("org.example.Error.Odd", "a\0b\ud800c🙂")) });
    await expect(proxy.blink()).rejects.toMatchObject({ message: "a\ufffdb\ufffdc🙂" });
  });

  it("to fit the outputs names the place, to the caller and to the service", async () => {
    const { serve, proxy, reported } = await scene();
    serve({ greet: () => 5 as never, divide: async () => [1] as never });
    await expect(proxy.greet("")).rejects.toMatchObject(standard("Failed", "greeting"));
    await expect(proxy.divide(1, 1)).rejects.toMatchObject(standard("Failed", "an array of its 2 outputs"));
    expect(reported.splice(0)).toHaveLength(2);
  });

  it("to fit maxMessageSize is answered, and the connection lives on", async () => {
    const { serve, proxy, call } = await scene({ maxMessageSize: 2000 });
    serve({ greet: (name) => name.repeat(1000) });
    await expect(proxy.greet("long")).rejects.toMatchObject(standard("LimitsExceeded", "maxMessageSize"));
    serve({ blink: () => Promise.reject(new DBusError("org.example.Error.Long", "€".repeat(5000))) }, "/long");
    await expect(call("/long", "Blink")).rejects.toMatchObject({ errorName: "org.example.Error.Long" });
    expect(await proxy.divide(4, 2)).toEqual([2, 0]);
  });
});

describe("a signal", () => {
  it("goes to all who subscribed, or with emitTo to one", async () => {
    const { bus, serve, heard, client } = await scene();
    const other = await bus.connect();
    const counts: unknown[] = [];
    await other.addMatch({ member: "Blinked" }, ({ body }) => counts.push(...body));
    const { blinked } = serve().signals;
    blinked.emitTo(client.uniqueName, 1);
    blinked.emit(2);
    expect(await heard()).toEqual([
      ["Blinked", 1],
      ["Blinked", 2],
    ]);
    await other.call({ destination: client.uniqueName, path: "/", member: "Ping" });
    expect(counts).toEqual([2]);
  });

  it("that does not fit throws and sends nothing", async () => {
    const { serve, heard } = await scene();
    const { blinked } = serve().signals;
    expect(() => blinked.emit(-1)).toThrow(/count/);
    expect(() => blinked.emitTo("not a name", 1)).toThrow(/bus name/);
    expect(await heard()).toEqual([]);
  });
});

describe("an export", () => {
  it("shares its path with other interfaces, and leaves them when it goes", async () => {
    const { serve, service, call, proxy } = await scene();
    exportObject(service, PATH, Timer, timer());
    {
      using exported = serve();
      expect(exported.path).toBe(PATH);
      expect(await proxy.greet("Ada")).toBe("Hello, Ada");
    }
    await expect(proxy.greet("Ada")).rejects.toMatchObject(standard("UnknownInterface"));
    expect(await call(PATH, "org.example.Timer.Start")).toEqual(["started"]);
  });

  it("still answers the calls under way when it goes, and cannot remove its successor", async () => {
    const { serve, proxy } = await scene();
    const first = serve({ greet: async () => (first.unexport(), "first") });
    expect(await proxy.greet("")).toBe("first");
    await expect(proxy.greet("")).rejects.toMatchObject(standard("UnknownObject"));
    serve({ greet: () => "second" });
    first.unexport();
    expect(await proxy.greet("")).toBe("second");
  });

  it("is refused, with the cause, when it could not work", async () => {
    const { serve, service, call } = await scene();
    serve();
    const get = () => 1;
    expect(() => serve()).toThrow(/already exported/);
    expect(() => serve({}, "no/slash")).toThrow(/object path/);
    expect(() => serve({ blink: undefined }, "/a")).toThrow(/Lamp.Blink needs a function blink/);
    expect(() => serve({ properties: { level: "high" } as never }, "/a")).toThrow(/level/);
    expect(() => serve({ properties: { level: { get } } as never }, "/a")).toThrow(/needs a set function/);
    expect(() => exportObject(service, "/a", { name: "org.freedesktop.DBus.Peer" }, {})).toThrow(/answers .* itself/);
    await expect(call("/a", "Introspect")).rejects.toMatchObject(standard("UnknownObject"));
    await service.close();
    expect(() => exportObject(service, "/a", Lamp, lamp())).toThrow(/closed/);
  });
});
