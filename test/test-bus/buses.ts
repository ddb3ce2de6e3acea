import { connect } from "@dbus-gen/runtime";
import { createTestBus } from "@dbus-gen/runtime/testing";
import { onTestFinished } from "vitest";
import { startBus } from "../support/private-bus.js";

export const BUS = "org.freedesktop.DBus";
export const BUS_PATH = "/org/freedesktop/DBus";

/** Each starts a bus for the present test, and gives a way to connect to it. */
export const BUSES = {
  async "the test bus"() {
    const bus = createTestBus();
    onTestFinished(() => bus.close());
    return (options) => bus.connect(options);
  },
  async "the test bus through a socket"() {
    const bus = createTestBus();
    onTestFinished(() => bus.close());
    return connector(await bus.listen(undefined, { unixFds: true }));
  },
  async "dbus-daemon"() {
    const bus = await startBus();
    onTestFinished(() => bus.stop());
    return connector(bus.address);
  },
};

function connector(address: string) {
  return async (options) => {
    const connection = await connect(address, options);
    onTestFinished(() => connection.close());
    return connection;
  };
}

/** A connection that sees each message as it came, and answers none. */
export async function rawClient(open, options?) {
  const connection = await open(options);
  const name: string = connection.uniqueName;
  const call = (message) => connection.call(message).then(({ body }) => body, shortName);
  const ask = (member: string, signature = "", ...body: unknown[]) =>
    call({ destination: BUS, path: BUS_PATH, interface: BUS, member, signature, body });
  await ask("GetId");

  const inbox = [];
  let wake = () => {};
  connection.addFilter((message) => {
    inbox.push(message);
    wake();
    return message.type === "method_call" || message.type === "signal";
  });

  return {
    connection,
    name,
    call,
    ask,
    emit: (message) =>
      connection.send({ type: "signal", path: "/a", interface: "org.example.A", member: "Rang", ...message }),
    /** Everything that the bus has sent it since the last time. */
    async take() {
      await ask("GetId");
      return inbox.splice(0).slice(0, -1);
    },
    /** Everything up to and including the first message that `test` accepts. */
    async until(test: (message) => boolean) {
      while (!inbox.some(test)) await new Promise<void>((resolve) => (wake = resolve));
      return inbox.splice(0, inbox.findIndex(test) + 1);
    },
  };
}

function shortName(error) {
  if (!error.errorName) throw error;
  return error.errorName.replace(`${BUS}.Error.`, "");
}

/** A message as one line: its member, error or type, and its arguments. An error's text is left out. */
export function line(message): string {
  return message.errorName ? shortName(message) : `${message.member ?? "reply"}(${message.body.join(", ")})`;
}
