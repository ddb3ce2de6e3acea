import { generate } from "@dbus-gen/codegen";
import { describe, expect, it } from "vitest";
import { generateFrom, inInterface, problemsOf, summaries } from "./xml-input.js";

const BAD_MEMBERS = `<node>
  <interface name="org.example.Thing">
    <property name="Pair" type="ss" access="read"/>
    <method name="Good"/>
    <method name="Go-Now">
      <arg name="speed"
           type="z" direction="up"/>
    </method>
    <property name="Level" type="u"/>
    <signal><arg name="what"/></signal>
  </interface>
  <interface name="Dotless"/>
</node>`;

it("reports every error of a file at once, each at its place and with its line", async () => {
  const { files, diagnostics } = await generateFrom(BAD_MEMBERS.replaceAll("\n", "\r\n"));
  expect(files.size).toBe(0);
  expect(summaries(diagnostics)).toEqual([
    expect.stringMatching(/^3:33 error: The property "Pair" .* "ss": it must be one complete type/),
    expect.stringMatching(/^5:19 error: The method "Go-Now" has an invalid name/),
    expect.stringMatching(/^7:18 error: .*"speed".* invalid signature "z"/),
    expect.stringMatching(/^7:32 error: .*invalid direction "up": expected "in" or "out"/),
    expect.stringMatching(/^9:5 error: The property "Level" has no access attribute/),
    "10:5 error: A signal has no name",
    expect.stringMatching(/^10:13 error: .*"what".* has no type attribute/),
    expect.stringMatching(/^12:20 error: Invalid interface name "Dotless"/),
  ]);
  expect(diagnostics[2]).toMatchObject({ file: "thing.xml", lineText: '           type="z" direction="up"/>' });
});

it("skips the bad members of a live object with warnings, and keeps the rest", async () => {
  const { files, diagnostics } = await generate({ inputs: [{ name: "live", xml: BAD_MEMBERS, live: { path: "/" } }] });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(Array(8).fill("warning"));
  expect(files.get("org.example.Thing.ts").match(/(?<=name: ")[\w.]+/g)).toEqual(["org.example.Thing", "Good"]);
});

it("does not check an interface that is excluded", async () => {
  expect((await generateFrom(BAD_MEMBERS, { exclude: ["*Thing", "Dotless"] })).files.has("index.ts")).toBe(true);
});

it("refuses arguments whose joint signature no message could carry", () => {
  const method = (count: number) => inInterface(`<method name="Wide">${'<arg type="s"/>'.repeat(count)}</method>`);
  expect(problemsOf(method(255))).toEqual([]);
  expect(problemsOf(method(256))[0]).toContain("longer than 255");
});

it.each([
  ['<methd name="Go"/>', 'The element "methd" has no meaning inside <interface>'],
  ['<method name="Go"/><method name="Go"/>', 'The method "Go" is declared twice'],
  ['<tp:enum name="E"><tp:enumvalue suffix="A" value="one"/></tp:enum>', "needs a suffix and a value of type u"],
  ['<tp:struct name="S"/>', "a struct cannot be empty"],
  ['<annotation name="org.freedesktop.DBus.Property.EmitsChangedSignal" value="no"/>', 'cannot be "no"'],
  ["<tp:docstring>&nbsp;</tp:docstring>", "&nbsp; is not declared"],
])("warns of %s", (members, message) => {
  expect(problemsOf(inInterface(members))).toEqual([expect.stringContaining(message)]);
  expect(problemsOf(inInterface(members))[0]).toContain(" warning: ");
});

describe("XML that is not well-formed", () => {
  it.each([
    ["", "1:1 error: There is no XML here"],
    ['{"json": true}', "1:1 error: This is not XML"],
    ["<node>\n  <interface>\n", "2:3 error: <interface> is never closed"],
    ["<node>\n  <a></b></node>", "2:6 error: The XML is not well-formed: Expected closing tag 'a'"],
    ['<node>\n <a b="c"\n</node>', "2:2 error: The tag <a> lacks a closing > or quote"],
    ['<node>\n <a b="c/>\n</node>', "2:4 error: The XML is not well-formed: Attributes for 'a' have open quote"],
    ['<node a="1" a="2"/>', "Attribute 'a' is repeated"],
    ["<node/>\n<node/>", "2:1 error: Nothing may follow the root element"],
    ["<node/>)", "1:8 error: Nothing may follow the root element"],
    ["<node> <!-- </node>", "1:8 error: <!-- is never closed"],
    ["<node>this & that</node>", "1:12 error: The XML is not well-formed: a bare & must be written &amp;"],
    ["<!DOCTYPE node [ <node/>", "1:1 error: The DOCTYPE is never closed"],
    ["<html/>", '1:1 error: This is not introspection XML: its root is "html"'],
  ])("%j", (xml, problem) => {
    expect(problemsOf(xml)).toEqual([expect.stringContaining(problem)]);
  });
});
