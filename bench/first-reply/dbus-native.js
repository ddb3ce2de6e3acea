import dbus from "dbus-native";

console.log(await dbus.sessionBus().getNameOwner("org.freedesktop.DBus"));
process.exit(0);
