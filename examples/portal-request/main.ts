// Asks the user for files through the desktop portal, as a sandboxed application does.
import { randomBytes } from "node:crypto";
import { sessionBus } from "dbus-gen/runtime";
import { FileChooserProxy, RequestProxy } from "./dbus/index.js";

const destination = "org.freedesktop.portal.Desktop";
const path = "/org/freedesktop/portal/desktop";
await using bus = await sessionBus();

// The answer may come before the call returns the request's path, so that path is predicted and subscribed to first.
const token = `example_${randomBytes(8).toString("hex")}`;
const sender = bus.uniqueName.slice(1).replaceAll(".", "_");
const request = new RequestProxy(bus, { destination, path: `${path}/request/${sender}/${token}` });
const answer = request.signals.response.once();

const chooser = new FileChooserProxy(bus, { destination, path });
await chooser.openFile("", "Pick some files", { handle_token: token, multiple: true });

const [response, { uris = [] }] = await answer;
console.log(response === 0 ? uris.join("\n") : "Nothing was picked");
