import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { start } from "./processes.js";

export interface PrivateBusOptions {
  /** Where to listen; by default a socket in the bus's own folder. */
  listen?: string;
  /** More elements for the configuration file, such as `<limit>`, `<auth>` or `<servicedir>`. */
  config?: string;
  env?: NodeJS.ProcessEnv;
}

/** Starts a dbus-daemon of the test's own in a temporary folder. */
export async function startBus(options: PrivateBusOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), "dbus-gen-bus-"));
  const listen = options.listen ?? `unix:path=${folder}/bus`;
  const configFile = join(folder, "bus.conf");
  writeFileSync(
    configFile,
    `<busconfig>
      <listen>${listen}</listen>
      <policy context="default">
        <allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/>
      </policy>
      <limit name="max_replies_per_connection">50000</limit>
      <limit name="max_match_rules_per_connection">50000</limit>
      ${options.config ?? ""}
    </busconfig>`,
  );
  const launch = () =>
    start("dbus-daemon", [`--config-file=${configFile}`, "--nofork", "--print-address"], {
      env: { ...process.env, ...options.env },
    });
  let daemon = launch();
  const addressWithGuid = await daemon.nextLine();
  // A restarted daemon has a new guid.
  const address = addressWithGuid.replace(/,guid=\w+/g, "");

  async function stop() {
    await daemon.stop();
    rmSync(folder, { recursive: true, force: true });
  }

  return {
    address,
    addressWithGuid,
    folder,
    /** An environment in which both the session bus and the system bus are this one. */
    env: { ...process.env, DBUS_SESSION_BUS_ADDRESS: address, DBUS_SYSTEM_BUS_ADDRESS: address },
    pid: () => daemon.child.pid,
    kill: () => daemon.stop(),
    async restart() {
      await daemon.stop();
      daemon = launch();
      await daemon.nextLine();
    },
    stop,
    [Symbol.asyncDispose]: stop,
  };
}

export type PrivateBus = Awaited<ReturnType<typeof startBus>>;
