import { connect, exportObject, Variant } from "@dbus-gen/runtime";
import { describe, expect, it } from "vitest";
import { InterfaceInterface, InterfaceProxy, PickerInterface, PickerProxy } from "../../fixtures/modules/index.js";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { outputOf } from "../support/projects.js";

describe.skipIf(lacks("dbus-daemon", "gdbus"))("the golden output on a bus", () => {
  it("gives a handler the same known keys from a generated client as from GDBus", async () => {
    await using daemon = await startBus();
    await using bus = await connect(daemon.address);
    const received = [];
    exportObject(bus, "/picker", PickerInterface, {
      pick: (_, options) => (received.push({ ...options }), "/request"),
    });

    const options = { multiple: true, palette: [["teal", 180]], tag: new Variant("u", 7) };
    await new PickerProxy(bus, { destination: bus.uniqueName, path: "/picker" }).pick("Pick", options);
    await outputOf("gdbus", [
      ...["call", "--address", daemon.address, "--dest", bus.uniqueName, "--object-path", "/picker"],
      ...[
        "--method",
        "org.example.Picker.Pick",
        "Pick",
        "{'multiple': <true>, 'palette': <[('teal', 180.0)]>, 'tag': <uint32 7>}",
      ],
    ]);
    expect(received).toEqual([options, options]);
  });

  it("reaches members whose names were escaped or numbered", async () => {
    await using daemon = await startBus();
    await using bus = await connect(daemon.address);
    const calls = [];
    const handlers = Object.keys(InterfaceInterface.methods).map((name) => [name, () => void calls.push(name)]);
    const properties = { powerSaverEnabled: true, proto: "own", properties: "", _3g: false };
    exportObject(bus, "/", InterfaceInterface, { ...Object.fromEntries(handlers), properties });

    const proxy = new InterfaceProxy(bus, { destination: bus.uniqueName, path: "/" });
    await Promise.all([proxy.then_(), proxy.constructor_(), proxy.new(), proxy.write(1), proxy.write_2("one")]);
    expect(calls).toEqual(["then_", "constructor_", "new", "write", "write_2"]);
    expect([await proxy.properties.proto.get(), await proxy.properties.powerSaverEnabled.get()]).toEqual(["own", true]);
  });
});
