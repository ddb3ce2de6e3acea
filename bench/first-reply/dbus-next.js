import { Message, sessionBus } from "@jellybrick/dbus-next";

const name = "org.freedesktop.DBus";
const header = { destination: name, path: "/org/freedesktop/DBus", interface: name, member: "GetNameOwner" };
const reply = await sessionBus().call(new Message({ ...header, signature: "s", body: [name] }));
console.log(reply.body[0]);
process.exit(0);
