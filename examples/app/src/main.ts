// Lists the services on the session bus with their processes. With --follow, goes on as they come and go.
import { DBusError, sessionBus } from "dbus-gen/runtime";
import { BusProxy } from "./dbus/index.js";

const bus = new BusProxy(await sessionBus(), { destination: "org.freedesktop.DBus", path: "/org/freedesktop/DBus" });
const isService = (name: string) => !name.startsWith(":");

async function show(name: string) {
  try {
    // The config lists these two keys, so they are numbers and not variants.
    const { ProcessID, UnixUserID } = await bus.credentialsOf(name);
    console.log(`${name}: process ${ProcessID ?? "unknown"}, user ${UnixUserID ?? "unknown"}`);
  } catch (error) {
    const hasLeft = error instanceof DBusError && error.errorName === "org.freedesktop.DBus.Error.NameHasNoOwner";
    if (!hasLeft) throw error;
  }
}

// Subscribing before listing leaves no moment in which a service could come unseen.
if (process.argv.includes("--follow")) {
  await bus.signals.nameOwnerChanged.on(async (name, _oldOwner, newOwner) => {
    if (!isService(name)) return;
    if (newOwner === "") console.log(`${name}: gone`);
    else await show(name);
  });
}

for (const name of (await bus.listNames()).filter(isService).sort()) await show(name);
