import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createProxy, defineInterface } from "@dbus-gen/runtime";
import { freshPath } from "../../packages/runtime/test/transport/sockets.js";
import { PYTHON } from "../support/peers.js";

export const MECHANISMS = ["EXTERNAL", "DBUS_COOKIE_SHA1", "ANONYMOUS"] as const;
export const NAME = "org.example.Peer";
export const PATH = "/org/example/Peer";

/** What gdbus-peer.py serves and calls. */
export const PeerInterface = defineInterface({
  name: NAME,
  methods: {
    echo: { name: "Echo", in: "s", out: "s" },
    read: { name: "Read", in: "a(ayh)", out: "as" },
    open: { name: "Open", in: "as", out: "a{sv}" },
  },
});

export const gdbusPeer = (...args: string[]): [string, string[]] => [
  PYTHON,
  [join(import.meta.dirname, "gdbus-peer.py"), ...args],
];

export const peerProxy = (connection) => createProxy(connection, PeerInterface, { destination: NAME, path: PATH });

/** A call that dbus-daemon answers with a list that holds the caller's own name. */
export function listNames(bus) {
  const name = "org.freedesktop.DBus";
  const descriptor = defineInterface({ name, methods: { listNames: { name: "ListNames", out: "as" } } });
  return createProxy(bus, descriptor, { destination: name, path: "/org/freedesktop/DBus" }).listNames();
}

export function fileHolding(text: string) {
  const path = freshPath();
  writeFileSync(path, text);
  const fd = openSync(path, "r");
  return { fd, [Symbol.dispose]: () => closeSync(fd) };
}

export function readAndClose(received) {
  using file = received;
  return readFileSync(file.fd, "utf8");
}
