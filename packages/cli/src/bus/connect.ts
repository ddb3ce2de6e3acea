import { type CallOptions, connect, type Connection, sessionBus, systemBus } from "@dbus-gen/runtime";
import type { Flags } from "../commands/command.js";
import { Failure, messageOf, UsageError } from "../failure.js";
import { quote } from "../terminal/text.js";

/** A connection, with what messages and calls need to know of how it was asked for. */
export interface Session {
  readonly bus: Connection;
  /** `session`, `system` or an address. */
  readonly choice: string;
  readonly options: CallOptions;
}

export const DAEMON = {
  destination: "org.freedesktop.DBus",
  path: "/org/freedesktop/DBus",
  interface: "org.freedesktop.DBus",
} as const;

/** The bus that the flags choose: `session`, `system` or an address. */
export function busChoice({ session, system, address }: Flags): string {
  if ([session, system, address].filter(Boolean).length > 1) {
    throw new UsageError("Give only one of --session, --system and --address.");
  }
  if (address?.includes(":") === false) {
    throw new UsageError(`${quote(address)} is not a D-Bus address, such as unix:path=/run/user/1000/bus.`);
  }
  return address ?? (system ? "system" : "session");
}

export function describeBus(choice: string): string {
  return choice.includes(":") ? `the bus at ${choice}` : `the ${choice} bus`;
}

/** The flag that chooses the same bus again, with a space before it, for commands that a message proposes. */
export function busFlag(choice: string): string {
  return choice === "session" ? "" : choice === "system" ? " --system" : ` --address '${choice}'`;
}

const ADVICE: Partial<Record<string, string>> = {
  session: "Set DBUS_SESSION_BUS_ADDRESS, run under dbus-run-session, or use --system or --address.",
  system: "Check that the system bus is running, or use --address.",
};

export async function openBus(choice: string, options: { unixFds?: boolean } = {}): Promise<Connection> {
  try {
    if (choice === "session") return await sessionBus(options);
    return await (choice === "system" ? systemBus(options) : connect(choice, options));
  } catch (cause) {
    const causes = messageOf(cause).replace(/\s*\n\s*/g, " ");
    const advice = ADVICE[choice] ?? "Check the address, and that its bus is running.";
    throw new Failure(`Cannot connect to ${describeBus(choice)}. ${causes.replace(/\.?$/, ".")} ${advice}`, { cause });
  }
}

/** Runs `work` on a connection, and closes that afterwards. */
export async function withBus<T>(
  flags: Flags,
  work: (session: Session) => Promise<T>,
  choice = busChoice(flags),
  open = openBus,
): Promise<T> {
  const options = {
    timeout: flags.timeout && Math.ceil(flags.timeout * 1000),
    noAutoStart: flags.autoStart === false,
  };
  const bus = await open(choice);
  try {
    return await work({ bus, choice, options });
  } finally {
    await bus.close();
  }
}

/** Calls a method of the bus itself that takes strings and gives one value. */
export async function askBus<T>({ bus, options }: Session, member: string, ...body: string[]): Promise<T> {
  const reply = await bus.call({ ...DAEMON, member, signature: "s".repeat(body.length), body }, options);
  return reply.body[0] as T;
}

/** The names that have an owner, and those that the bus can start. Not every bus can say the second. */
export function namesOn(session: Session): Promise<[owned: string[], activatable: string[]]> {
  return Promise.all([
    askBus<string[]>(session, "ListNames"),
    askBus<string[]>(session, "ListActivatableNames").catch(() => []),
  ]);
}
