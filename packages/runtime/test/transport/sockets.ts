import { EventEmitter, on, once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:net";
import { homedir } from "node:os";
import { onTestFinished } from "vitest";
import { acceptTransports } from "../../src/server/accept.js";
import { openTransport } from "../../src/transport/open.js";

let paths = 0;
export const freshPath = () => `${homedir()}/socket-${paths++}`;
export const openFdCount = () => readdirSync("/proc/self/fd").length;
export const standard = (name: string) => `org.freedesktop.DBus.Error.${name}`;

/** A socket server that lasts for one test. Gives its address. */
export async function rawServer(onSocket, path = freshPath()) {
  const server = createServer((socket) => {
    onTestFinished(() => void socket.destroy());
    onSocket(socket.on("error", () => {}));
  });
  await once(server.listen(path), "listening");
  onTestFinished(() => void server.close());
  return `unix:path=${path}`;
}

/** An acceptor that lasts for one test. `next` gives each accepted transport or refusal in turn. */
export async function startAcceptor(options = {}, address = `unix:path=${freshPath()}`) {
  const events = new EventEmitter();
  const results = on(events, "result");
  const acceptor = await acceptTransports(address, options, {
    accepted(transport) {
      onTestFinished(() => transport.close());
      events.emit("result", transport);
    },
    refused: (error) => events.emit("result", error),
  });
  onTestFinished(() => acceptor.close());
  return { ...acceptor, next: async () => (await results.next()).value[0] };
}

export async function openForTest(target, options = {}) {
  const transport = await openTransport(target, options);
  onTestFinished(() => transport.close());
  return transport;
}

export async function transportPair(options = {}, serverOptions = options) {
  const acceptor = await startAcceptor(serverOptions);
  return [await openForTest(acceptor.address, options), await acceptor.next()];
}

/** Starts a transport and records what it reports. */
export function record(transport) {
  const events = new EventEmitter();
  const chunks = [];
  const log = {
    length: 0,
    fds: [],
    drains: 0,
    closes: [],
    bytes: () => Buffer.concat(chunks),
    async until(condition) {
      while (!condition()) await once(events, "change");
    },
  };
  transport.start({
    data(bytes, fds = []) {
      chunks.push(Buffer.from(bytes));
      log.length += bytes.length;
      log.fds.push(...fds);
      events.emit("change");
    },
    drained: () => events.emit("change", log.drains++),
    closed: (cause) => events.emit("change", log.closes.push(cause)),
  });
  return log;
}
