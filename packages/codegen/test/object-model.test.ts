import { parseXml } from "@dbus-gen/codegen/introspection";
import { expect, test } from "vitest";

const { model } = parseXml(`<node name="/a">
  <interface name="org.example.Player">
    <annotation name="org.example.Note" value="&lt;&quot;&amp;&#10;&#155;"/>
    <method name="GetURI"><arg name="uri" type="s" direction="out"/></method>
    <method name="Stop"/>
    <method name="Open"><arg type="s"/></method>
    <method name="Open"><arg type="u"/></method>
    <method name="Open"><arg type="s"/><arg type="u"/></method>
    <property name="power-saver" type="b" access="readwrite"/>
    <signal name="Seeked"><arg name="position" type="x"/></signal>
  </interface>
  <interface name="org.example.Recorder"><method name="Stop"/></interface>
  <node name="child"><interface name="org.example.Child"/></node>
</node>`);

test.each(["GetURI", "getURI", "Player.GetURI", "org.example.Player.GetURI"])("finds a method as %s", (name) => {
  expect(model.findMethod(name)).toMatchObject({
    interface: { name: "org.example.Player" },
    member: { name: "GetURI" },
  });
});

test("finds properties, signals and interfaces, and nothing that is not there", () => {
  expect(model.findProperty("powerSaver")?.member.name).toBe("power-saver");
  expect(model.findSignal("Seeked")?.member.args[0].type).toBe("x");
  expect(model.findInterface("Recorder")?.name).toBe("org.example.Recorder");
  expect([model.findMethod("Seeked"), model.findMethod("Recorder.GetURI"), model.findMethod("layer.Stop")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("an ambiguous name is an error that lists the choices", () => {
  expect(() => model.findMethod("Stop")).toThrow("org.example.Player.Stop, org.example.Recorder.Stop");
  expect(() => model.findMethod("Open", 1)).toThrow("org.example.Player.Open(s), org.example.Player.Open(u)");
});

test("overloads are told apart by their number of arguments, or by a signature", () => {
  expect(model.findMethod("Open", 2)?.member.in).toHaveLength(2);
  expect(model.findMethod("Open(u)")?.member.in[0].type).toBe("u");
});

test("writes itself back as XML that reads as the same model", () => {
  const xml = model.toXml();
  expect(xml).toContain('value="&lt;&quot;&amp;&#10;&#155;"');
  expect(xml).toContain('<arg name="uri" type="s" direction="out"/>');
  const again = parseXml(xml);
  expect(again.diagnostics).toEqual([]);
  expect(again.model.toJSON()).toEqual(model.toJSON());
  expect(again.model.children[0].interfaces[0].name).toBe("org.example.Child");
});
