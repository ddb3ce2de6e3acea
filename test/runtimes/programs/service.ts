import { DBusError, exportObject, sessionBus } from "@dbus-gen/runtime";
import { StoreInterface } from "./dbus/index.js";

// No top-level await, which a CommonJS bundle cannot hold.
async function main() {
  const bus = await sessionBus();
  const store = exportObject(bus, "/org/example/Store", StoreInterface, {
    put(key, bytes, details) {
      if (key === "") throw new DBusError("org.example.Error.NoKey", "A key is needed");
      store.signals.stored.emit(key);
      return [bytes.length, details];
    },
    quit(call) {
      call.afterReply(() => bus.close());
    },
    properties: { label: "new" },
  });
  await bus.requestName("org.example.Store");
  console.log("ready");
}

void main();
