import { once } from "node:events";
import { existsSync, mkdtempSync, rmdirSync, unlinkSync } from "node:fs";
import { connect as connectSocket, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Duplex } from "node:stream";
import { connect } from "@dbus-gen/runtime";
import { listen } from "@dbus-gen/runtime/server";

const OK = `OK ${"0".repeat(32)}\r\n`;

async function withSocketPath(use) {
  const folder = mkdtempSync(join(tmpdir(), "dbus-gen-scale-"));
  const path = join(folder, "socket");
  try {
    return await use(path);
  } finally {
    // Not rm, which would stat the socket. After that, Node's module loader follows no symbolic links.
    if (existsSync(path)) unlinkSync(path);
    rmdirSync(folder);
  }
}

/** A connection that gets exactly the pieces that are pushed into `stream`. What it writes is thrown away. */
export async function fedConnection() {
  const stream = new Duplex({
    read() {},
    write(bytes, _, done) {
      if (bytes[0] === 0) stream.push(OK);
      done();
    },
  });
  return { stream, connection: await connect(stream, { peer: true }) };
}

/** A connection to a socket that stops reading once it has let us in. */
export function deafServer(options) {
  return withSocketPath(async (path) => {
    const server = createServer().listen(path);
    const connecting = connect(`unix:path=${path}`, { ...options, peer: true });
    const [socket] = await once(server, "connection");
    server.close();
    await once(socket, "data");
    socket.on("error", () => {}).pause();
    socket.write(OK);
    return { socket, connection: await connecting };
  });
}

/** A connection that our server accepted from a socket that stops reading once it is let in. */
export function deafClient(options) {
  return withSocketPath(async (path) => {
    const server = await listen(`unix:path=${path}`, { ...options, mechanisms: ["ANONYMOUS"] });
    const accepted = new Promise((resolve) => server.once("connection", resolve));
    const socket = connectSocket(path).on("error", () => {});
    for (const line of ["\0AUTH ANONYMOUS 00", ...(options.unixFds ? ["NEGOTIATE_UNIX_FD"] : [])]) {
      socket.write(`${line}\r\n`);
      await once(socket, "data");
    }
    socket.pause().write("BEGIN\r\n");
    const connection = await accepted;
    return { socket, connection: connection.once("close", () => server.close()) };
  });
}
