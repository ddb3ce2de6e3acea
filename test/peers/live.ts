import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { connect, watchName } from "@dbus-gen/runtime";
import { onTestFinished, vi } from "vitest";
import { errorsOf, joinBus } from "../support/observe.js";
import { PYTHON } from "../support/peers.js";
import { type PrivateBus, startBus } from "../support/private-bus.js";
import { start } from "../support/processes.js";
import { outputOf, ROOT, temporaryFolder } from "../support/projects.js";

export const CLI = join(ROOT, "packages/cli/dist/main.js");
const clients = temporaryFolder("live");

/** Runs `dbus-gen introspect` on a live service, and imports what it writes. */
export async function liveClient({ address }: { address: string }, ...args: string[]) {
  const out = mkdtempSync(join(clients, "client-"));
  const flags = ["--address", address, "--runtime", "@dbus-gen/runtime", "--out", out];
  await outputOf(process.execPath, [CLI, "introspect", ...args, ...flags]);
  return await import(join(out, "index.ts"));
}

/** A private bus with a connection to it, both for the length of the test. */
export async function privateBus() {
  const daemon = await startBus();
  onTestFinished(daemon.stop);
  const bus = await joinBus(daemon);
  return { daemon, bus, errors: errorsOf(bus) };
}

/** Starts a program for the length of the test, and waits until `name` has an owner. */
export async function startService(
  daemon: Pick<PrivateBus, "address" | "env">,
  name: string,
  command: string,
  ...args: string[]
) {
  const service = start(command, args, { env: daemon.env });
  onTestFinished(() => service.stop());
  await using bus = await connect(daemon.address);
  await new Promise((resolve, reject) => {
    void watchName(bus, name, (owner) => owner && resolve(owner));
    void service.exited.finally(() => reject(new Error(`${command} ended early: ${service.stderr()}`)));
  });
  return service;
}

export function startMock(daemon: PrivateBus, name: string, template: string) {
  return startService(daemon, name, PYTHON, "-m", "dbusmock", "--logfile", "/dev/null", "--template", template);
}

/** For a program that says nothing when it begins to listen. */
export function joinWhenListening(address: string) {
  return vi.waitFor(() => joinBus({ address }), { timeout: 30_000 });
}
