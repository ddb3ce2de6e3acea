// Prints Bluetooth devices as they are found, until Ctrl-C.
import { once } from "node:events";
import { type ManagedObject, systemBus, watchObjects } from "dbus-gen/runtime";
import { Adapter1Proxy, Device1Proxy } from "./dbus/index.js";

await using bus = await systemBus();
const objects = await watchObjects(bus, { destination: "org.bluez", path: "/" });
const adapter = objects.all(Adapter1Proxy).find(({ values }) => values.powered);
if (!adapter) throw new Error("No Bluetooth adapter is switched on");

// A device chooses its own name, so that is quoted.
function show(event: string, { values }: ManagedObject<Device1Proxy>) {
  console.log("%s %s %O %s dBm", event, values.address, values.alias, values.rssi ?? "?");
}

for (const device of objects.all(Device1Proxy)) show("known", device);
objects.on(Device1Proxy, {
  added: (device) => show("found", device),
  changed: (device, keys) => keys.includes("rssi") && show("heard", device),
  removed: (device) => show("gone", device),
});

await adapter.proxy.setDiscoveryFilter({ Transport: "auto", RSSI: -90 });
await adapter.proxy.startDiscovery();
const interrupted = once(process, "SIGINT");
console.log("Scanning; Ctrl-C stops");
await interrupted;
await adapter.proxy.stopDiscovery();
