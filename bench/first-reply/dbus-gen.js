import { sessionBus } from "@dbus-gen/runtime";
import { DBusProxy } from "../.scratch/bus.js";

console.log(await new DBusProxy(await sessionBus()).getNameOwner("org.freedesktop.DBus"));
process.exit(0);
