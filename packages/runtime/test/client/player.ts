import { type ConnectionOptions, createProxy, defineInterface, type Variant } from "@dbus-gen/runtime";
import { scripted, SERVICE, signal } from "../../../../test/support/scripted-bus.js";

export const PATH = "/org/example/Player";
export const AT = { destination: SERVICE, path: PATH };

export const Player = defineInterface({
  name: "org.example.Player",
  methods: {
    play: { name: "Play" },
    poke: { name: "Poke", noReply: true },
    seek: { name: "Seek", in: [{ name: "offset", type: "x" }], out: "x" },
    openSession: { name: "OpenSession", in: "sv", out: "vo" },
    settings: { name: "Settings", out: "a{sa{sv}}" },
    update: { name: "Update", in: [{ name: "settings", type: "a{sa{sv}}" }] },
    inhibit: { name: "Inhibit", out: "h" },
    adopt: { name: "Adopt", in: "a(sh)" },
    pick: {
      name: "Pick",
      in: [{ name: "options", type: "a{sv}", keys: { multiple: "b", limit: "u", extra: "v" } }],
      out: [{ type: "a{sv}", keys: { uris: "as", size: "t" } }],
    },
  },
  properties: {
    volume: { name: "Volume", type: "d", access: "readwrite" },
    title: { name: "Title", type: "s", access: "read", emitsChanged: "invalidates" },
    windowId: { name: "WindowId", type: "i", access: "read", optional: true },
    position: { name: "Position", type: "x", access: "read", emitsChanged: "false" },
    secret: { name: "Secret", type: "s", access: "write" },
    metadata: { name: "Metadata", type: "a{sv}", access: "readwrite", keys: { "mpris:length": "x" } },
  },
  signals: {
    seeked: { name: "Seeked", args: [{ name: "position", type: "i" }] },
    opened: { name: "Opened", args: "o" },
  },
});

export const seeked = (position: number, path = PATH) => signal(path, `${Player.name}.Seeked`, "i", position);

export function changed(values: Record<string, Variant>, invalidated: string[] = [], path = PATH) {
  const member = "org.freedesktop.DBus.Properties.PropertiesChanged";
  return signal(path, member, "sa{sv}as", Player.name, values, invalidated);
}

export const added = (path: string, interfaces: object) =>
  signal("/", "org.freedesktop.DBus.ObjectManager.InterfacesAdded", "oa{sa{sv}}", path, interfaces);

export const removed = (path: string, ...interfaces: string[]) =>
  signal("/", "org.freedesktop.DBus.ObjectManager.InterfacesRemoved", "oas", path, interfaces);

/** A proxy whose service the test plays. */
export async function scriptedPlayer(options?: ConnectionOptions) {
  const script = await scripted(options);
  return { ...script, player: createProxy(script.bus, Player, AT) };
}
