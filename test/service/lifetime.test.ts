import { connect } from "@dbus-gen/runtime";
import { describe, expect, it } from "vitest";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { start } from "../support/processes.js";
import { ROOT } from "../support/projects.js";

const PROGRAM = `
  import { exportObject, sessionBus } from "@dbus-gen/runtime";
  const bus = await sessionBus();
  const cycle = {};
  cycle.cycle = cycle;
  const handlers = {
    throws() { throw new Error("Broken"); },
    rejects: () => Promise.reject(),
    misfits: async () => cycle,
    throwsLater: (call) => (call.afterReply(() => Promise.reject(new Error("Broken"))), "answered"),
    quit: (call) => (exported.unexport(), call.afterReply(name.release), "answered"),
  };
  const methods = Object.fromEntries(Object.keys(handlers).map((name) => [name, { name, out: "v" }]));
  const exported = exportObject(bus, "/", { name: "org.example.Frail", methods }, handlers);
  const name = await bus.requestName("org.example.Frail");
  console.log("ready");
`;

describe.skipIf(lacks("dbus-daemon"))("a service's process", () => {
  it("survives failing handlers with no error listener, and ends by itself when it serves nothing", async () => {
    await using daemon = await startBus();
    await using service = start(process.execPath, ["--input-type=module", "-e", PROGRAM], {
      cwd: ROOT,
      env: daemon.env,
    });
    await service.nextLine();
    await using client = await connect(daemon.address);
    const call = (member: string) => client.call({ destination: "org.example.Frail", path: "/", member });
    for (const member of ["throws", "rejects", "misfits"]) {
      await expect(call(member)).rejects.toMatchObject({ errorName: "org.freedesktop.DBus.Error.Failed" });
    }
    await call("throwsLater");
    await call("quit");
    expect(await service.exited).toEqual([0, null]);
    expect(service.stderr()).toContain("Error: Broken");
  });
});
