import { join } from "node:path";
import { getProperties } from "@dbus-gen/runtime";
import { describe, expect, test } from "vitest";
import { recorder } from "../support/observe.js";
import { lacks, PERL } from "../support/peers.js";
import { liveClient, privateBus, startService } from "./live.js";

const NAME = "org.example.Shelf";

describe.each([
  ["ruby-dbus", "ruby", "shelf.rb"],
  ["Net::DBus", PERL, "shelf.pl"],
] as const)("a service written with %s", (peer, interpreter, file) => {
  test.skipIf(lacks("dbus-daemon", peer))("is called and heard through a client generated from it", async () => {
    const { daemon, bus, errors } = await privateBus();
    const service = await startService(daemon, NAME, interpreter, join(import.meta.dirname, "services", file));
    const { ShelfProxy } = await liveClient(daemon, NAME, "/shelf");
    const shelf = new ShelfProxy(bus);

    const stored = shelf.signals.stored.once();
    expect(await shelf.store("atlas", 3)).toEqual(["ATLAS", 2n ** 60n + 3n]);
    expect(await stored).toEqual(["atlas", 3]);
    expect(await shelf.index({ atlas: 3, novel: 400 })).toEqual(
      new Map([
        [3, "atlas"],
        [400, "novel"],
      ]),
    );
    await expect(shelf.fail()).rejects.toMatchObject({
      errorName: "org.example.Error.Full",
      message: expect.stringContaining("The shelf is full"),
    });

    // Debian's ruby-dbus has no properties.
    if (peer === "ruby-dbus") return;
    await shelf.properties.label.set("maps");
    expect(await getProperties(shelf)).toEqual({ label: "maps" });
    const labels = recorder();
    await shelf.properties.label.watch(labels);
    await service.stop();
    expect([await labels.until(2), errors]).toEqual([["maps", undefined], []]);
  });
});
