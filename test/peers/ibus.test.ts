import { Variant, watchName } from "@dbus-gen/runtime";
import { describe, expect, test } from "vitest";
import { errorsOf, failureOf, recorder, standard } from "../support/observe.js";
import { lacks } from "../support/peers.js";
import { start } from "../support/processes.js";
import { joinWhenListening, liveClient } from "./live.js";

const IBUS = "org.freedesktop.IBus";

describe.skipIf(lacks("ibus-daemon"))("on ibus-daemon's own bus", () => {
  test("a generated client makes an input context, processes a key, cancels a call and sees the daemon leave", async () => {
    const address = `unix:path=${process.env.XDG_RUNTIME_DIR}/ibus`;
    const disabled = ["--panel", "--config", "--emoji-extension"].flatMap((flag) => [flag, "disable"]);
    await using daemon = start("ibus-daemon", ["--address", address, ...disabled, "--cache", "none"]);
    const bus = await joinWhenListening(address);
    const errors = errorsOf(bus);
    const owners = recorder();
    await watchName(bus, IBUS, owners);
    expect(owners.seen).toEqual([IBUS]);

    const { IBusProxy } = await liveClient({ address }, IBUS, "/org/freedesktop/IBus");
    const ibus = new IBusProxy(bus);
    const path = await ibus.createInputContext("test");
    const { InputContextProxy } = await liveClient({ address }, IBUS, path);
    const context = new InputContextProxy(bus);
    await context.setCapabilities(0b1001);
    await context.focusIn();
    expect(await ibus.properties.currentInputContext.get()).toBe(path);
    expect(await context.processKeyEvent(0x61, 30, 0)).toBe(false);
    const text = new Variant("(sa{sv}sv)", ["IBusText", {}, "é", new Variant("(sa{sv}av)", ["IBusAttrList", {}, []])]);
    expect(await ibus.ping(text)).toEqual(text);

    const announced = ibus.signals.registryChanged.stream();
    daemon.child.kill("SIGSTOP");
    await expect(context.processKeyEvent(0x62, 48, 0, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    daemon.child.kill("SIGCONT");
    expect(await ibus.ping("after")).toEqual(new Variant("s", "after"));

    daemon.child.kill("SIGSTOP");
    const pending = failureOf(context.processKeyEvent(0x63, 46, 0));
    await daemon.stop();
    expect(await pending).toMatchObject(standard("Disconnected"));
    expect([owners.seen, (await announced.next()).done, errors]).toEqual([[IBUS, undefined], true, []]);
  });
});
