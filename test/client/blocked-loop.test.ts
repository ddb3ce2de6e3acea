import { execFileSync } from "node:child_process";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { joinBus } from "../support/observe.js";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";

const GET_ID = { destination: "org.freedesktop.DBus", path: "/org/freedesktop/DBus", member: "GetId" };

test.skipIf(lacks("dbus-daemon", "dbus-send")).each(["alone", "behind a signal"])(
  "a reply that came %s while the event loop was blocked beats its timeout",
  async (how) => {
    await using daemon = await startBus();
    const bus = await joinBus(daemon);
    // After a reply, the next signal waits for a turn of the loop, and all that follows waits with it.
    await bus.call(GET_ID);
    await bus.call(GET_ID);
    // From here, the loop reaches its timers before it reads the socket again.
    await setImmediate();
    if (how !== "alone")
      void bus.send({
        type: "signal",
        destination: bus.uniqueName,
        path: "/",
        interface: "org.example.Bell",
        member: "Rang",
      });
    const call = bus.call(GET_ID, { timeout: 10 });
    await bus.flush();
    // Once the daemon has answered this later call, ours is answered too.
    execFileSync("dbus-send", [
      `--bus=${daemon.address}`,
      "--print-reply",
      `--dest=${GET_ID.destination}`,
      "/",
      "org.freedesktop.DBus.GetId",
    ]);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    expect((await call).signature).toBe("s");
  },
);
