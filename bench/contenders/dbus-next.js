// It has no peer-to-peer mode, passes no descriptors, and does not export its codec.
import * as dbus from "@jellybrick/dbus-next";

class Echo extends dbus.interface.Interface {
  constructor(name) {
    super(name);
    // In 0.11.3 an empty field of the base class hides what `configureMembers` sets.
    delete this.$methods;
  }

  Echo(text) {
    return text;
  }
}
Echo.configureMembers({ methods: { Echo: { inSignature: "s", outSignature: "s" } } });

export async function open() {
  const connection = dbus.sessionBus();
  const proxy = async (name, path) => (await connection.getProxyObject(name, path)).getInterface(name);
  const bus = await proxy("org.freedesktop.DBus", "/org/freedesktop/DBus");
  const bench = await proxy("org.example.Bench", "/");
  return {
    getNameOwner: (name) => bus.GetNameOwner(name),
    onChanged: (listener) => bench.on("Changed", listener),
    emit: (count) => bench.Emit(count),
    serveEcho: () => connection.export("/", new Echo("org.example.Echo")),
    callBack: (count) => bench.CallBack(count),
    echoBytes: (bytes) => bench.EchoBytes(bytes),
  };
}
