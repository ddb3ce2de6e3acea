import { standardError } from "../errors.js";
import { escapeValue } from "./address.js";

function findSessionBus(): string | undefined {
  const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: folder } = process.env;
  if (address) return address;
  if (folder && isOwnSocket(`${folder}/bus`)) return `unix:path=${escapeValue(folder)}/bus`;
  return undefined;
}

/** After `su`, XDG_RUNTIME_DIR can still lead to the bus of another user. */
function isOwnSocket(path: string): boolean {
  try {
    // After a plain stat of a socket or a pipe, Node's module loader follows no symbolic links.
    const stats = process.getBuiltinModule("fs").statSync(path, { bigint: true });
    return stats.isSocket() && Number(stats.uid) === process.getuid?.();
  } catch {
    return false;
  }
}

export function hasSessionBus(): boolean {
  return findSessionBus() !== undefined;
}

export function sessionBusAddress(): string {
  const address = findSessionBus();
  if (address) return address;
  if (process.platform === "darwin") return "launchd:env=DBUS_LAUNCHD_SESSION_BUS_SOCKET";
  throw standardError(
    "NoServer",
    "No session bus: DBUS_SESSION_BUS_ADDRESS is not set, and $XDG_RUNTIME_DIR/bus is not a socket of this user. " +
      "Set one of them, or run under dbus-run-session",
  );
}

export function systemBusAddress(): string {
  return process.env.DBUS_SYSTEM_BUS_ADDRESS || "unix:path=/var/run/dbus/system_bus_socket";
}

/** The bus that started this process as a service, if one did. */
export function starterBusAddress(): string | undefined {
  return process.env.DBUS_STARTER_ADDRESS || undefined;
}
