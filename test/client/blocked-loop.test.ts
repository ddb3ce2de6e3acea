import { execFileSync } from "node:child_process";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { joinBus } from "../support/observe.js";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";

const GET_ID = { destination: "org.freedesktop.DBus", path: "/org/freedesktop/DBus", member: "GetId" };

test.skipIf(lacks("dbus-daemon", "dbus-send"))(
  "a reply that came while the event loop was blocked beats its timeout",
  async () => {
    await using daemon = await startBus();
    const bus = await joinBus(daemon);
    // From here, the loop reaches its timers before it reads the socket again.
    await setImmediate();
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
