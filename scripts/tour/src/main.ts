import { sessionBus } from "@dbus-gen/runtime";
import { DBusProxy } from "./dbus/index.js";

const bus = await sessionBus();
const daemon = new DBusProxy(bus);

console.log("A call:    ", await daemon.listNames());
console.log("A property:", await daemon.properties.interfaces.get());

const changed = daemon.signals.nameOwnerChanged.once();
await bus.requestName("org.example.Tour");
const [name, , owner] = await changed;
console.log("A signal:  ", `${name} now belongs to ${owner}`);

await bus.close();
