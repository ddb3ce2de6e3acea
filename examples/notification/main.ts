// Shows a notification with two buttons, and prints which one was pressed.
import { sessionBus } from "dbus-gen/runtime";
import { NotificationsProxy } from "./dbus/index.js";

await using bus = await sessionBus();
const notifications = new NotificationsProxy(bus, {
  destination: "org.freedesktop.Notifications",
  path: "/org/freedesktop/Notifications",
});

// Subscribed before the call, so that no answer is too quick. `id` is set before any later signal is delivered.
let id = 0;
const filter = (signalled: number) => signalled === id;
const pressed = notifications.signals.actionInvoked.once({ filter });
const closed = notifications.signals.notificationClosed.once({ filter });

const buttons = ["install", "Install now", "later", "Remind me later"];
id = await notifications.notify(
  "Updater",
  0,
  "",
  "An update is ready",
  "It takes a minute.",
  buttons,
  { urgency: 1 },
  0,
);

const [, outcome] = await Promise.race([pressed, closed]);
console.log(typeof outcome === "string" ? `You chose: ${outcome}` : "Dismissed");
