// Compiled by types.test.ts, and never run.
import {
  type Connection,
  defineInterface,
  exportObject,
  exportSubtree,
  type IncomingCall,
  type UnixFd,
  type Variant,
} from "@dbus-gen/runtime";
import { expectTypeOf } from "vitest";
import { KettleInterface, type KettleService } from "../../fixtures/modules/index.js";

declare const bus: Connection;

const Store = defineInterface({
  name: "org.example.Store",
  methods: {
    put: { name: "Put", in: "sxa{sv}ayh", out: "x" },
    find: { name: "Find", in: [{ type: "a{sv}", keys: { limit: "u" } }], out: "asb" },
  },
  properties: {
    size: { name: "Size", type: "t", access: "readwrite" },
    pin: { name: "Pin", type: "s", access: "write", optional: true },
  },
  signals: { full: { name: "Full", args: "sv" } },
});

const store = exportObject(bus, "/", Store, {
  put(key, time, options, bytes, fd, call) {
    expectTypeOf([key, time, options, bytes, fd, call] as const).toEqualTypeOf<
      readonly [string, bigint, Record<string, Variant>, Uint8Array<ArrayBuffer>, UnixFd, IncomingCall]
    >();
    store.signals.full.emit(key, true);
    return 5;
  },
  async find({ limit }) {
    expectTypeOf(limit).toEqualTypeOf<number | undefined>();
    return [["a"], true];
  },
  properties: {
    size: { get: async () => 1, set: (size) => expectTypeOf(size).toEqualTypeOf<bigint>() },
  },
});
expectTypeOf(store.properties.size.get()).toEqualTypeOf<bigint | undefined>();
store.properties.size.set(5);
store.signals.full.emitTo(":1.1", "key", "text");
// @ts-expect-error: a number's wire type is never guessed
store.signals.full.emit("key", 5);
// @ts-expect-error: an argument is missing
store.signals.full.emit("key");
// @ts-expect-error: the wrong type
store.properties.size.set("large");
// @ts-expect-error: no such property
store.properties.colour.invalidate();

const good = { put: () => 1n, find: () => [[], false] as const, properties: { size: 0 } };
exportObject(bus, "/", Store, good);
// @ts-expect-error: a method is missing
exportObject(bus, "/", Store, { put: good.put, properties: good.properties });
// @ts-expect-error: a method is missing
exportSubtree(bus, "/", Store, { put: good.put, properties: good.properties });
// @ts-expect-error: the wrong result
exportObject(bus, "/", Store, { ...good, put: () => "one" });
// @ts-expect-error: no result
exportObject(bus, "/", Store, { ...good, put: async () => {} });
// @ts-expect-error: one output of two
exportObject(bus, "/", Store, { ...good, find: () => [[]] });
// @ts-expect-error: the wrong parameter
exportObject(bus, "/", Store, { ...good, put: (key: number) => key });
// @ts-expect-error: a property is missing
exportObject(bus, "/", Store, { ...good, properties: {} });
// @ts-expect-error: a writable property needs a setter
exportObject(bus, "/", Store, { ...good, properties: { size: { get: () => 1 } } });
// @ts-expect-error: a write-only property has no value
exportObject(bus, "/", Store, { ...good, properties: { size: 0, pin: "1234" } });

const kettle = exportObject(bus, "/", KettleInterface, {
  heat(celsius, keepWarm, call) {
    expectTypeOf([celsius, keepWarm, call] as const).toEqualTypeOf<readonly [number, boolean, IncomingCall]>();
    return [60, 1.5];
  },
  boil() {
    kettle.signals.boiled.emit(1.5);
  },
  async descale() {},
  properties: { temperature: { get: () => 20 } },
});

class Kettle implements KettleService {
  readonly properties = { temperature: 20 };
  async heat(celsius: number) {
    return [celsius, 1] as const;
  }
  boil() {}
  descale() {}
}
exportObject(bus, "/", KettleInterface, new Kettle());

declare const whole: KettleService;
declare const partial: Omit<KettleService, "descale">;
// @ts-expect-error: a method is missing
exportObject(bus, "/", KettleInterface, partial);
// @ts-expect-error: a method is missing
partial satisfies KettleService;
// @ts-expect-error: the wrong result
exportObject(bus, "/", KettleInterface, { ...whole, heat: () => 60 });
// @ts-expect-error: the wrong result
({ ...whole, heat: async () => [60, "full"] }) satisfies KettleService;
// @ts-expect-error: the wrong type of property
exportObject(bus, "/", KettleInterface, { ...whole, properties: { temperature: "hot" } });
