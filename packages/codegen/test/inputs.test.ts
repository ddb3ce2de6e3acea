import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@dbus-gen/codegen";
import { describe, expect, it } from "vitest";
import { temporaryFolder, writeFiles } from "../../../test/support/projects.js";
import { readInputs } from "../src/read/read-inputs.js";
import { inInterface } from "./xml-input.js";

const root = temporaryFolder("inputs");
let count = 0;

function folderWith(files: Record<string, string>) {
  const cwd = join(root, String(count++));
  writeFiles(cwd, files);
  return cwd;
}

async function read(inputs, options = {}) {
  const { interfaces, diagnostics, inputFiles } = await readInputs(inputs, options);
  return {
    interfaces,
    names: interfaces.map(({ name }) => name),
    messages: diagnostics.map((d) => d.message),
    diagnostics,
    inputFiles,
  };
}

const including = (...hrefs: string[]) =>
  `<node xmlns:x="http://www.w3.org/2001/XInclude">${hrefs.map((href) => `<x:include href="${href}"/>`).join("")}</node>`;

describe("finding files", () => {
  const cwd = folderWith({
    "xml/a.xml": inInterface("", "x.A"),
    "xml/deep/b.XML": inInterface("", "x.B"),
    "xml/policy.xml": "<busconfig/>",
    "xml/notes.txt": "not XML",
    "odd [1]/c.xml": inInterface("", "x.C"),
  });

  it.each([
    ["xml", ["x.A", "x.B"]],
    ["xml/*.xml", ["x.A"]],
    ["**/{a,c}.xml", ["x.A", "x.C"]],
    ["odd [1]", ["x.C"]],
    ["odd [1]/c.xml", ["x.C"]],
    [join(cwd, "xml/a*"), ["x.A"]],
  ])("reads %s", async (input, names) => {
    expect((await read([input], { cwd })).names).toEqual(names);
  });

  it("skips other XML that it only found, and refuses it when named", async () => {
    expect((await read(["xml"], { cwd })).diagnostics).toMatchObject([{ severity: "warning", file: "xml/policy.xml" }]);
    expect((await read(["xml/policy.xml"], { cwd })).diagnostics).toMatchObject([{ severity: "error" }]);
  });

  it("reports each input that gives nothing", async () => {
    expect((await read(["gone.xml", "*.none"], { cwd })).diagnostics).toEqual([
      { severity: "error", file: "gone.xml", message: expect.stringContaining("no such file") },
      { severity: "error", file: "*.none", message: "No XML files were found there" },
    ]);
  });
});

describe("xi:include", () => {
  it("follows includes from each file's own folder, and lists every file", async () => {
    const cwd = folderWith({
      "all.xml": including("parts/more.xml"),
      "parts/more.xml": `<interface name="x.A"><xi:include href="a%20method.xml"/></interface>`,
      "parts/a method.xml": '<method name="Go"/>',
    });
    const { interfaces, inputFiles } = await read(["all.xml"], { cwd });
    expect(interfaces[0].methods).toMatchObject([{ name: "Go", location: { file: "parts/a method.xml" } }]);
    expect(inputFiles).toEqual(["all.xml", "parts/more.xml", "parts/a method.xml"].map((file) => join(cwd, file)));
  });

  it("takes the fallback of a missing file", async () => {
    const xml =
      '<node><xi:include href="gone.xml"><xi:fallback><interface name="x.A"/></xi:fallback></xi:include></node>';
    expect(await read([{ name: "-", xml }], { cwd: root })).toMatchObject({ names: ["x.A"], messages: [] });
  });

  it.each([
    ["gone.xml", "there is no such file"],
    ["http://example.invalid/a.xml", "only local files are read"],
    ["//example.invalid/a.xml", "only local files are read"],
    [".", "not a regular file"],
    ["link/a.xml", "in a cycle"],
    ['b.txt" parse="text', 'only parse="xml"'],
  ])("refuses %s", async (href, cause) => {
    const cwd = folderWith({ "a.xml": including(href), "b.txt": "private" });
    symlinkSync(".", join(cwd, "link"));
    expect((await read(["a.xml"], { cwd })).diagnostics).toMatchObject([
      { severity: "error", file: "a.xml", line: 1, message: expect.stringContaining(cause) },
    ]);
  });

  it("stops includes that multiply", async () => {
    const level = (i: number) => [`${i}.xml`, including(...Array(i < 9 ? 10 : 0).fill(`${i + 1}.xml`))];
    const cwd = folderWith(Object.fromEntries(Array.from({ length: 10 }, (_, i) => level(i))));
    expect((await read(["0.xml"], { cwd })).messages).toEqual([expect.stringContaining("the limit is 2000 includes")]);
  });

  it("reads no file for a live service", async () => {
    const cwd = folderWith({ "a.xml": inInterface("") });
    const result = await read([{ name: "live", xml: including("a.xml"), live: { path: "/" } }], { cwd });
    expect(result).toMatchObject({ names: [], inputFiles: [], messages: [expect.stringContaining("only a file may")] });
  });
});

describe("several definitions of one interface", () => {
  const bare = { name: "bare.xml", xml: inInterface('<method name="A"><arg type="s"/></method><method name="B"/>') };
  const documented = {
    name: "documented.xml",
    xml: inInterface('<method name="B"/><!-- A: Says a. --><method name="A"><arg name="text" type="s"/></method>'),
  };
  const other = { name: "other.xml", xml: inInterface('<method name="A"><arg type="u"/></method><method name="C"/>') };

  it("merges equal ones into the best documented, in either order", async () => {
    const { files, diagnostics } = await generate({ inputs: [bare, documented] });
    expect(diagnostics).toEqual([]);
    expect(files.get("org.example.Thing.ts")).toContain("Says a.");
    expect((await generate({ inputs: [documented, bare] })).files).toEqual(files);
  });

  it("reports a conflict with both places and the difference", async () => {
    const { diagnostics } = await read([bare, other]);
    expect(diagnostics).toMatchObject([{ severity: "error", file: "other.xml", line: 1 }]);
    expect(diagnostics[0].message).toMatch(/bare\.xml:1:\d+: only this one has method "A" \(u ->\).* "A" \(s ->\)/);
  });

  it("joins the parts that one node holds, unless they contradict one another", async () => {
    const withPart = (part: string) => ({
      name: "parts.xml",
      xml: bare.xml.replace("</node>", `<interface name="org.example.Thing">${part}</interface></node>`),
    });
    const { interfaces, messages } = await read([withPart('<method name="B"/><method name="C"/>')]);
    expect([interfaces[0].methods.map(({ name }) => name), messages]).toEqual([["A", "B", "C"], []]);
    expect((await read([withPart('<method name="A"/>')])).messages).toEqual([expect.stringContaining("conflicts")]);
  });

  it("unites those of live objects, less the members on which they disagree", async () => {
    const { interfaces, diagnostics } = await read([bare, other].map((source) => ({ ...source, live: { path: "/" } })));
    expect(interfaces[0].methods.map(({ name }) => name)).toEqual(["B", "C"]);
    expect(diagnostics.map(({ severity }) => severity)).toEqual(["warning", "warning"]);
  });
});

describe("selecting interfaces", () => {
  const PEER = "org.freedesktop.DBus.Peer";
  const xml = `<node>${["a.One", "a.b.Two", "c.Two", PEER].map((name) => `<interface name="${name}"/>`).join("")}</node>`;

  it.each([
    [{}, ["a.One", "a.b.Two", "c.Two"]],
    [{ include: ["a.*"] }, ["a.One", "a.b.Two"]],
    [{ include: ["*"], exclude: ["*.b.*", "a.On"] }, ["a.One", "c.Two"]],
    [{ include: [PEER] }, [PEER]],
  ])("%j", async (options, names) => {
    expect(await read([{ name: "-", xml }], options)).toMatchObject({ names, messages: [] });
  });

  it("warns of a pattern that selects nothing", async () => {
    expect((await read([{ name: "-", xml }], { include: ["d.*"] })).messages[0]).toContain(
      '"d.*" selects no interface',
    );
  });
});
