import { diff } from "@dbus-gen/codegen";
import { expect, test } from "vitest";

const side = (members: string, name = "a.B") => [
  { name: "side.xml", xml: `<node><interface name="${name}">${members}</interface></node>` },
];
const arg = (type: string, name = "x", direction = "in") =>
  `<arg name="${name}" type="${type}" direction="${direction}"/>`;
const method = (content = "", name = "M") => `<method name="${name}">${content}</method>`;
const signal = (type: string) => `<signal name="S"><arg type="${type}"/></signal>`;
const property = (type: string, access: string, content = "") =>
  `<property name="P" type="${type}" access="${access}">${content}</property>`;
const note = (name: string, value = "true") => `<annotation name="org.freedesktop.DBus.${name}" value="${value}"/>`;
const emits = (value: string) => note("Property.EmitsChangedSignal", value);
const state = (value: number) =>
  `<tp:enum name="State" type="u"><tp:enumvalue suffix="On" value="${value}"/></tp:enum>`;

async function changes(before: string, after: string) {
  const result = await diff({ before: side(before), after: side(after) });
  return result.changes.map(({ kind, detail, breaking }) => `${breaking ? "breaking" : "safe"} ${kind}: ${detail}`);
}

test.each([
  ["", method(arg("s")), "safe added: (s)"],
  [method(), "", "breaking removed: ()"],
  [method(), method(arg("s")), "breaking changed: inputs changed from none to s"],
  [method(arg("s", "a")), method(arg("s", "b")), "safe changed: names of the inputs changed from (a) to (b)"],
  [
    method(arg("s", "from") + arg("s", "to")),
    method(arg("s", "to") + arg("s", "from")),
    "breaking changed: order of the inputs changed from (from, to) to (to, from)",
  ],
  [method(), method(note("Deprecated")), "safe changed: is now deprecated"],
  [method(), method(note("Method.NoReply")), "breaking changed: is now NoReply"],
  [method(arg("s")), method(arg("s")) + method(arg("u")), "safe added: (u)"],
  [signal("s"), signal("o"), "breaking changed: arguments changed from s to o"],
  [property("u", "read"), property("t", "read"), "breaking changed: type changed from u to t"],
  [property("u", "read"), property("u", "readwrite"), "safe changed: access changed from read to readwrite"],
  [property("u", "readwrite"), property("u", "read"), "breaking changed: access changed from readwrite to read"],
  [
    property("u", "read"),
    emits("false") + property("u", "read"),
    "breaking changed: EmitsChangedSignal changed from true to false",
  ],
  [
    property("u", "read"),
    property("u", "read", emits("const")),
    "safe changed: EmitsChangedSignal changed from true to const",
  ],
  [state(1), state(2), "breaking changed: value changed from 1 to 2"],
])("%s to %s is %s", async (before, after, expected) => {
  expect(await changes(before, after)).toEqual([expected]);
});

test("an addition that takes a member's generated name breaks clients", async () => {
  expect(await changes(method(arg("u")), method(arg("u")) + method(arg("s")))).toEqual([
    "breaking changed: generated name changed from m to m_2",
    "safe added: (s)",
  ]);
});

test("order and documentation do not count", async () => {
  expect(await changes(method() + signal("s"), `${signal("s")}<!-- M: does it -->${method()}`)).toEqual([]);
});

test("an interface comes and goes as a whole", async () => {
  expect((await diff({ before: side(method(), "a.Old"), after: side(method(), "a.New") })).changes).toEqual([
    { kind: "added", subject: "interface", interface: "a.New", detail: "", breaking: false },
    { kind: "removed", subject: "interface", interface: "a.Old", detail: "", breaking: true },
  ]);
});

test("a side that cannot be read gives its errors, and not a list of removals", async () => {
  const result = await diff({ before: side(method()), after: side("<method") });
  expect(result).toMatchObject({ changes: [], diagnostics: [{ severity: "error", file: "side.xml" }] });
});
