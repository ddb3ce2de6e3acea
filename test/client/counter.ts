import { type Connection, createProxy, defineInterface, exportObject, exportObjectManager } from "@dbus-gen/runtime";

export const NAME = "org.example.Counter";
export const AT = { destination: NAME, path: "/counter" };

export const Counter = defineInterface({
  name: NAME,
  methods: { add: { name: "Add", in: "u", out: "u" }, hang: { name: "Hang" } },
  properties: { count: { name: "Count", type: "u", access: "read" } },
  signals: { added: { name: "Added", args: "u" } },
});

export function exportCounter(connection: Connection, path = AT.path, count = 0, onHang = () => {}) {
  const counter = exportObject(connection, path, Counter, {
    add(amount) {
      counter.properties.count.set((count += amount));
      counter.signals.added.emit(amount);
      return count;
    },
    hang: () => new Promise(onHang),
    properties: { count },
  });
  return counter;
}

export async function serveCounter(connection: Connection, count = 0, onHang?: () => void) {
  exportObjectManager(connection, "/");
  exportCounter(connection, AT.path, count, onHang);
  return await connection.requestName(NAME);
}

const Stats = defineInterface({
  name: "org.freedesktop.DBus.Debug.Stats",
  methods: { of: { name: "GetConnectionStats", in: "s", out: [{ type: "a{sv}", keys: { MatchRules: "u" } }] } },
});

/** How many match rules dbus-daemon holds for the connection. */
export async function ruleCount(connection: Connection) {
  const stats = createProxy(connection, Stats, { destination: "org.freedesktop.DBus", path: "/org/freedesktop/DBus" });
  return (await stats.of(connection.uniqueName)).MatchRules;
}
