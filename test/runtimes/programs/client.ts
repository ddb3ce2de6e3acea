import { DBusError, sessionBus, toPlain, Variant } from "@dbus-gen/runtime";
import { StoreProxy } from "./dbus/index.js";

// It never closes the connection: once idle, that must let the process end.
async function main() {
  const store = new StoreProxy(await sessionBus(), { destination: "org.example.Store", path: "/org/example/Store" });
  const stored = store.signals.stored.once();
  const [size, details] = await store.put("clé", new Uint8Array(1_000_000), { tags: ["é"], n: new Variant("i", -5) });
  await store.properties.label.set("changed");
  const refusal: unknown = await store.put("", new Uint8Array(), {}).catch((error) => error);
  const seen = {
    size: `${typeof size} ${size}`,
    details: toPlain(details),
    stored: await stored,
    label: await store.properties.label.get(),
    error: refusal instanceof DBusError && refusal.errorName,
  };
  await store.quit();
  console.log(JSON.stringify(seen));
}

void main();
