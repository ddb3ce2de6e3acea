import { expect, it } from "vitest";
import { distinctBaseNames } from "../src/names/base-names.js";
import { camelCase } from "../src/names/casing.js";
import { fileStems } from "../src/names/file-names.js";
import { generateFrom, inInterface, moduleFrom, TP } from "./xml-input.js";

it.each(
  Object.entries({
    GetURI: "getURI",
    IPv6Config: "ipv6Config",
    IP4Config: "ip4Config",
    UUIDs: "uuids",
    UUIDsChanged: "uuidsChanged",
    URIScheme: "uriScheme",
    IOUsage: "ioUsage",
    NRestarts: "nRestarts",
    DBusName: "dbusName",
    RSSI: "rssi",
    MAX_SIZE: "maxSize",
    parent_window: "parentWindow",
    "power-saver-enabled": "powerSaverEnabled",
    Température: "temperature",
    "5GHz": "_5gHz",
    Band_2_4: "band2_4",
    "?": "_",
  }),
)("names the member %s %s", (wireName, name) => {
  expect(camelCase(wireName)).toBe(name);
});

it("cuts an identifier at 255 characters", () => {
  expect(camelCase("a".repeat(10_000))).toHaveLength(255);
});

it("numbers members that share a name by wire name and signature, whatever their order", async () => {
  const members = [
    '<method name="foo"/>',
    '<method name="Foo"><arg type="s"/></method>',
    '<method name="Foo"><arg type="i"/></method>',
  ];
  for (const order of [members, members.toReversed()]) {
    const { files, diagnostics } = await generateFrom(inInterface(order.join("")));
    const module = files.get("org.example.Thing.ts");
    expect(module).toContain('foo: { name: "Foo", in: [{ type: "i" }] }');
    expect(module).toContain('foo_2: { name: "Foo", in: [{ type: "s" }] }');
    expect(module).toContain('foo_3: { name: "foo" }');
    expect(diagnostics.map(({ severity }) => severity)).toEqual(["warning", "warning"]);
  }
});

it("keeps an interface's own PropertiesChanged signal among its signals", async () => {
  const module = await moduleFrom(inInterface('<signal name="PropertiesChanged"><arg type="a{sv}"/></signal>'));
  expect(module).toContain("readonly propertiesChanged: Signal<[arg0: Record<string, Variant>]>");
});

it("escapes reserved words, and names unnamed arguments by position", async () => {
  const module = await moduleFrom(
    inInterface('<signal name="Changed"><arg name="new" type="i"/><arg type="s"/></signal>'),
  );
  expect(module).toContain("Signal<[new_: number, arg1: string]>");
});

it("keeps a hyphenated name on the wire", async () => {
  const module = await moduleFrom(inInterface('<property name="is-on" type="b" access="read"/>'));
  expect(module).toContain('isOn: { name: "is-on"');
});

it("lengthens every base name in a clash, until all differ", () => {
  const names = ["a.Drive.Ata", "a.DriveAta", "a.Job", "a.Manager.Ata", "b.Foo", "b.foo", "b.login1"];
  expect(distinctBaseNames(names, new Map())).toEqual([
    "ADriveAta",
    "ADriveAta_2",
    "Job",
    "ManagerAta",
    "BFoo",
    "BFoo_2",
    "Login1",
  ]);
  expect(distinctBaseNames(["a.Job", "b.Task"], new Map([["b.Task", "Job"]]))).toEqual(["AJob", "Job"]);
});

it("gives file names that every file system and the compiler tell apart", () => {
  const long = `a.${"b".repeat(250)}`;
  expect(fileStems(["a.Foo", "a.foo", "a.d", "a.d.B", "a.json", "com1.A", `${long}1`, `${long}2`])).toEqual([
    ...["a.Foo", "a.foo_2", "a.d_", "a.d_.B", "a.json_", "com1_.A"],
    ...[long.slice(0, 200), `${long.slice(0, 200)}_2`],
  ]);
});

it("tells equal type names apart in the index only", async () => {
  const declaring = (name: string) => `<interface name="${name}"><tp:flags name="Mode"/></interface>`;
  const { files } = await generateFrom(`<node ${TP}>${declaring("x.A")}${declaring("x.B")}</node>`);
  expect(files.get("x.B.ts")).toContain("export const Mode =");
  expect(files.get("index.ts").match(/Mode as \w+/g)).toEqual(["Mode as AMode", "Mode as BMode"]);
});
