import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/projects.js";
import { interfaceXml, project, traceModules } from "./support.js";

const config = (settings = {}) => JSON.stringify({ outputs: [{ out: "src/out", inputs: ["xml/*.xml"], ...settings }] });
const FILES = {
  "node_modules/.keep": "",
  "dbus-gen.config.json": config(),
  "xml/a.xml": '<node xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="../parts/a.xml"/></node>',
  "xml/b.xml": interfaceXml("B", '<method name="Hello"/><method name="hello"/>'),
  "parts/a.xml": interfaceXml("A"),
};
const A = "src/out/org.example.A.ts";

test("a rerun with nothing changed loads no heavy library, and repeats the warnings", async () => {
  const { folder, list } = project({ ...FILES, ".prettierrc": "semi: false" });
  const first = await traceModules(["generate"], { cwd: folder });
  const second = await traceModules(["generate"], { cwd: folder });
  const heavy = ["ts-morph", "prettier", "yargs"];
  expect([heavy.map(first.loads), heavy.map(second.loads)]).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
  expect(first.stderr).toContain("warning");
  expect(second.stderr).toBe(first.stderr.replace("Wrote 3 files to src/out.", "src/out is up to date."));
  expect(list("src/out")).toEqual(["index.ts", "org.example.A.ts", "org.example.B.ts"]);
  expect(list("node_modules/.cache/dbus-gen")).toHaveLength(1);
});

// Each step starts from the cache that the one before it left.
test("the cache hides no change to an input, a setting or the output", async () => {
  const { folder, run, write, read, remove, list } = project(FILES);
  await run("generate");
  async function after(file: string, text: string, output = A) {
    expect((await traceModules(["generate"], { cwd: folder })).loads("ts-morph")).toBe(false);
    write(file, text);
    expect((await run("generate")).status).toBe(0);
    return read(output);
  }

  expect(await after("parts/a.xml", interfaceXml("A", '<method name="Howdy"/>'))).toContain("howdy(");
  expect(await after("xml/b.xml", interfaceXml("C"), "src/out/index.ts")).toContain("CProxy");
  expect(await after("xml/new.xml", interfaceXml("New"), "src/out/index.ts")).toContain("NewProxy");
  expect(await after("dbus-gen.config.json", config({ rename: { "org.example.A": "Z" } }))).toContain("ZProxy");
  expect(await after("package.json", '{ "dependencies": { "dbus-gen": "*" } }')).toContain('"dbus-gen/runtime/');
  expect(await after(".editorconfig", "[*]\nindent_style = tab")).toContain("\n\thowdy(");
  expect(await after("src/.prettierrc", "singleQuote: true")).toContain("'Howdy'");
  expect(await after(A, `${read(A)}// Edited\n`)).not.toContain("Edited");

  await after("src/out/org.example.Old.ts", read(A).replaceAll("org.example.A", "org.example.Old"));
  expect(list("src/out")).not.toContain("org.example.Old.ts");
  remove(A);
  await run("generate");
  expect(read(A)).toContain("ZProxy");
  await run("generate", "--runtime", "other");
  await run("generate");
  expect(read(A)).toContain("'dbus-gen/runtime/");
}, 120_000);

test("the cache hides no change to what a prettier program imports", async () => {
  const { folder, run, write, read } = project({
    ...FILES,
    "prettier.config.mjs": 'export { default } from "./style.mjs";',
    "style.mjs": "export default { singleQuote: true };",
  });
  await run("generate");
  expect((await traceModules(["generate"], { cwd: folder })).loads("ts-morph")).toBe(false);
  write("style.mjs", "export default { singleQuote: false };");
  await run("generate");
  expect(read(A)).toContain('"Hello"');
});

test("the cache hides no change to the generator or its libraries", async () => {
  const { folder, path, write, remove } = project(FILES);
  const installed = path("node_modules/dbus-gen");
  for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), join(installed, name), { recursive: true });
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((name) => /^[a-z]/.test(name))) {
    if (!existsSync(path(`node_modules/${name}`)))
      symlinkSync(join(ROOT, "node_modules", name), path(`node_modules/${name}`));
  }
  const generates = async () =>
    (await traceModules(["generate"], { cwd: folder }, join(installed, "dist/cli/main.js"))).loads("ts-morph");
  expect([await generates(), await generates()]).toEqual([true, false]);

  appendFileSync(join(installed, "dist/codegen/index.js"), "// Another build\n");
  expect(await generates()).toBe(true);

  remove("node_modules/tinyglobby");
  mkdirSync(path("node_modules/tinyglobby"));
  write("node_modules/tinyglobby/package.json", '{ "version": "99.0.0", "type": "module", "main": "index.js" }');
  write("node_modules/tinyglobby/index.js", `export * from "${join(ROOT, "node_modules/tinyglobby/dist/index.mjs")}";`);
  expect(await generates()).toBe(true);
});

test("a damaged cache costs only time, and --check and --no-cache leave none", async () => {
  const { run, write, list, remove, path } = project(FILES);
  await run("generate");
  write(`node_modules/.cache/dbus-gen/${list("node_modules/.cache/dbus-gen")[0]}`, '{ "facts": [] }');
  remove("src/out");
  expect((await run("generate")).stderr).toContain("Wrote 3 files");
  remove("node_modules/.cache");
  await Promise.all([run("generate", "--check"), run("generate", "--no-cache")]);
  expect(existsSync(path("node_modules/.cache"))).toBe(false);
});
