import dbus from "dbus-native";
import wire from "dbus-native/lib/message";

const BUS = "org.freedesktop.DBus";
const BENCH = "org.example.Bench";

export async function open() {
  const connection = dbus.sessionBus();
  const bus = await connection.getService(BUS).getInterface("/org/freedesktop/DBus", BUS);
  const bench = await connection.getService(BENCH).getInterface("/", BENCH);
  const descriptor = { name: "org.example.Echo", methods: { Echo: ["s", "s"] }, signals: {}, properties: {} };
  return {
    getNameOwner: (name) => bus.GetNameOwner(name),
    onChanged: (listener) => bench.on("Changed", listener),
    emit: (count) => bench.Emit(count),
    serveEcho: () => connection.exportInterface({ Echo: (text) => text }, "/", descriptor),
    callBack: (count) => bench.CallBack(count),
    echoBytes: (bytes) => bench.EchoBytes(bytes),
  };
}

export function openPeer(busAddress) {
  const connection = dbus.createClient({ busAddress, direct: true });
  return (text) => connection.invoke({ path: "/", interface: BENCH, member: "Echo", signature: "s", body: [text] });
}

export const codec = {
  variant: (signature, value) => new dbus.Variant(signature, value),
  decode: (bytes) => wire.unmarshall(bytes, {}),
  encode: (message) => wire.marshall({ ...message, type: dbus.messageType.methodReturn }),
};
