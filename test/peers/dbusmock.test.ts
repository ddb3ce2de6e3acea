import { cacheProperties, getProperties, toPlain, Variant, watchObjects } from "@dbus-gen/runtime";
import { describe, expect, test } from "vitest";
import { recorder } from "../support/observe.js";
import { lacks } from "../support/peers.js";
import { liveClient, privateBus, startMock } from "./live.js";

/** `arrange` calls the mock's own methods, to make the objects that a client is then generated from. */
async function mocked(destination: string, path: string, template: string) {
  const { daemon, bus, errors } = await privateBus();
  const launch = () => startMock(daemon, destination, template);
  const service = await launch();
  const arrange = async (member: string, signature: string, ...body: unknown[]) => {
    const name = template === "bluez5" ? "org.bluez.Mock" : "org.freedesktop.DBus.Mock";
    return (await bus.call({ destination, path, interface: name, member, signature, body })).body[0] as string;
  };
  const generate = (...args: string[]) => liveClient(daemon, destination, ...args);
  return { bus, errors, service, launch, arrange, generate, at: (path: string) => ({ destination, path }) };
}

// The mock declares many properties as `v`, so their values are variants until `toPlain` unwraps them.
describe.skipIf(lacks("dbus-daemon", "python3-dbusmock"))(
  "through clients generated live from python3-dbusmock",
  () => {
    test("BlueZ: devices are discovered and followed, through a restart", async () => {
      const { bus, errors, service, launch, arrange, generate, at } = await mocked("org.bluez", "/", "bluez5");
      await arrange("AddAdapter", "ss", "hci0", "host");
      await arrange("AddDevice", "sss", "hci0", "11:22:33:44:55:66", "Keyboard");
      const { Adapter1Proxy, Device1Proxy } = await generate(
        "/org/bluez/hci0",
        "--recursive",
        "--include",
        "org.bluez.*1",
      );
      const objects = await watchObjects(bus, at("/"));
      const events = recorder();
      objects.on(Device1Proxy, {
        added: ({ values }) => events(`added ${toPlain(values.alias)}`),
        changed: ({ values }, keys) =>
          keys.includes("connected") && events(toPlain([values.alias, values.connected]).join(" ")),
        removed: ({ values }) => events(`removed ${toPlain(values.alias)}`),
      });
      const [adapter] = objects.all(Adapter1Proxy);
      await adapter.proxy.setDiscoveryFilter({ Transport: "le", RSSI: new Variant("n", -70) });
      await adapter.proxy.startDiscovery();
      expect(toPlain(adapter.values)).toMatchObject({ discovering: true, name: "host" });

      const path = await arrange("AddDevice", "sss", "hci0", "AA:BB:CC:DD:EE:FF", "Mouse");
      const mouse = objects.get(Device1Proxy, path);
      expect(toPlain(mouse.values)).toMatchObject({ address: "AA:BB:CC:DD:EE:FF", rssi: -79, uuids: [] });
      await mouse.proxy.connect();
      await expect(mouse.proxy.connect()).rejects.toMatchObject({ errorName: "org.bluez.Error.AlreadyConnected" });
      await adapter.proxy.removeDevice(path);
      await service.stop();
      await launch();
      await arrange("AddAdapter", "ss", "hci0", "host");
      await arrange("AddDevice", "sss", "hci0", "11:22:33:44:55:66", "Speaker");
      expect(await events.until(5)).toEqual([
        "added Mouse",
        "Mouse true",
        "removed Mouse",
        "removed Keyboard",
        "added Speaker",
      ]);
      expect(errors).toEqual([]);
    });

    test("NetworkManager: settings are read, edited and sent back with every type intact", async () => {
      const root = "/org/freedesktop/NetworkManager";
      const { bus, errors, generate, at } = await mocked("org.freedesktop.NetworkManager", root, "networkmanager");
      const { NetworkManagerProxy, SettingsProxy } = await generate(root, "--recursive");
      const stored = {
        connection: {
          id: new Variant("s", "Home"),
          uuid: new Variant("s", "1"),
          timestamp: new Variant("t", 2n ** 60n),
        },
        "802-11-wireless": { ssid: new Variant("ay", Uint8Array.of(0, 255)), mtu: new Variant("u", 1500) },
        ipv4: { dns: new Variant("au", []), "address-data": new Variant("aa{sv}", [{ prefix: new Variant("u", 24) }]) },
      };
      const path = await new SettingsProxy(bus).addConnection(stored);
      const { ConnectionProxy } = await generate(path);
      const connection = new ConnectionProxy(bus, at(path));
      const settings = await connection.getSettings();
      expect(settings).toEqual(stored);
      await connection.update({ ...settings, connection: { ...settings.connection, id: "Office" } });
      stored.connection.id = new Variant("s", "Office");
      expect(await connection.getSettings()).toEqual(stored);

      const manager = new NetworkManagerProxy(bus);
      const enabled = recorder();
      await manager.properties.wirelessEnabled.watch(enabled);
      await manager.properties.wirelessEnabled.set(false);
      expect([await enabled.until(2), errors]).toEqual([[true, false], []]);
    });

    test("logind: structs, 64-bit properties, and Inhibit with descriptors off", async () => {
      const root = "/org/freedesktop/login1";
      const { bus, errors, arrange, generate } = await mocked("org.freedesktop.login1", root, "logind");
      const path = await arrange("AddSession", "ssusb", "c1", "seat0", 1000, "ada", true);
      const { ManagerProxy, SessionProxy } = await generate(root, "--recursive");
      const manager = new ManagerProxy(bus);
      expect(await manager.listSessions()).toEqual([["c1", 1000, "ada", "seat0", path]]);
      expect(await getProperties(manager)).toMatchObject({ idleHint: false, idleActionUSec: 1n });
      expect(await new SessionProxy(bus).properties.user.get()).toEqual([1000, `${root}/user/1000`]);
      await expect(manager.inhibit("sleep", "test", "why", "block")).rejects.toThrow("unixFds: true");
      expect([await manager.listInhibitors(), errors]).toEqual([[], []]);
    });

    test("UPower: a cache follows a battery, and empties when the service goes", async () => {
      const root = "/org/freedesktop/UPower";
      const { bus, errors, service, arrange, generate, at } = await mocked("org.freedesktop.UPower", root, "upower");
      await arrange("AddDischargingBattery", "ssdx", "BAT0", "Battery", 80, 3600);
      const { UPowerProxy, DeviceProxy } = await generate(root, "--recursive");
      const [path] = await new UPowerProxy(bus).enumerateDevices();
      const cache = await cacheProperties(new DeviceProxy(bus, at(path)));
      expect(toPlain(cache.values)).toMatchObject({ percentage: 80, timeToEmpty: 3600n });
      const changes = recorder();
      cache.onChange(changes);
      await arrange("SetDeviceProperties", "oa{sv}", path, { Percentage: new Variant("d", 79.5) });
      expect([changes.seen, toPlain(cache.values.percentage)]).toEqual([[["percentage"]], 79.5]);
      await service.stop();
      await changes.until(2);
      expect([cache.values, errors]).toEqual([{}, []]);
    });

    test("notifications: hints arrive with their types, and several outputs are a tuple", async () => {
      const root = "/org/freedesktop/Notifications";
      const { bus, generate } = await mocked("org.freedesktop.Notifications", root, "notification_daemon");
      const { NotificationsProxy, MockProxy } = await generate(root);
      const notifications = new NotificationsProxy(bus);
      expect(await notifications.getServerInformation()).toEqual(["mock-notify", "test vendor", "1.0", "1.1"]);
      const called = new MockProxy(bus).signals.methodCalled.once();
      const hints = { urgency: new Variant("y", 2), resident: new Variant("b", true) };
      expect(await notifications.notify("test", 0, "", "Grüße 🎉", "", ["ok", "OK"], hints, -1)).toBe(1);
      const [member, args] = await called;
      expect([member, toPlain(args[3]), args[6].value]).toEqual(["Notify", "Grüße 🎉", hints]);
    });
  },
);
