import { connect, exportObject, sessionBus, Variant } from "@dbus-gen/runtime";
import { decodeMessage, encodeMessage } from "@dbus-gen/runtime/wire";
import { BenchProxy, EchoInterface } from "../.scratch/bench.js";
import { DBusProxy } from "../.scratch/bus.js";

export async function open(options) {
  const connection = await sessionBus(options);
  const bus = new DBusProxy(connection);
  const bench = new BenchProxy(connection, { destination: "org.example.Bench", path: "/" });
  return {
    getNameOwner: (name) => bus.getNameOwner(name),
    onChanged: (listener) => bench.signals.changed.on(listener),
    emit: (count) => bench.emit(count),
    serveEcho: () => exportObject(connection, "/", EchoInterface, { echo: (text) => text }),
    callBack: (count) => bench.callBack(count),
    echoBytes: (bytes) => bench.echoBytes(bytes),
    echoFd: async (fd) => (await bench.echoFd(fd)).take(),
  };
}

export const openWithFds = () => open({ unixFds: true });

export async function openPeer(address) {
  const bench = new BenchProxy(await connect(address, { peer: true }), { path: "/" });
  return (text) => bench.echo(text);
}

export const codec = {
  variant: (signature, value) => new Variant(signature, value),
  decode: decodeMessage,
  encode: (message) => encodeMessage({ ...message, type: "method_return" }),
};
