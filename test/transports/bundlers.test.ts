import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { outputOf, ROOT, temporaryFolder, writeFiles } from "../support/projects.js";

const project = temporaryFolder("bundlers");
const entry = join(project, "program.js");
// Outside the checkout, where koffi cannot be found until a test links it.
const outside = temporaryFolder("bundlers", tmpdir());

writeFiles(project, {
  "tsconfig.json": {},
  "program.js": `
    import { connect } from "@dbus-gen/runtime";
    import { listen } from "@dbus-gen/runtime/server";

    const isNativeLoaded = () => process.report.getReport().sharedObjects.some((file) => file.includes("koffi"));

    async function converse(options) {
      const server = await listen("unix:dir=" + process.env.HOME, options);
      const accepted = new Promise((resolve) => server.on("connection", resolve));
      await connect(server.address, { peer: true, ...options });
      const { pid } = (await accepted).peerCredentials;
      await server.close();
      return { knowsPid: pid === process.pid, native: isNativeLoaded() };
    }

    (async () => {
      const results = [];
      for (const options of [{ mechanisms: ["DBUS_COOKIE_SHA1"] }, {}, { unixFds: true }]) {
        results.push(await converse(options).catch((error) => error.message));
      }
      console.log(JSON.stringify(results));
    })();`,
});

async function withEsbuild(outfile: string, format) {
  const tsconfig = join(project, "tsconfig.json");
  const options = { entryPoints: [entry], outfile, format, tsconfig, bundle: true, minify: true };
  return (await build({ ...options, platform: "node" })).warnings;
}

async function withWebpack(outfile: string) {
  const webpack = createRequire(join(ROOT, "test/runtimes/package.json"))("webpack");
  const output = { path: join(outfile, ".."), filename: "bundle.cjs" };
  const stats = await promisify(webpack)({ entry, output, mode: "production", target: "node20" });
  return [...stats.compilation.errors, ...stats.compilation.warnings];
}

describe.runIf(process.platform === "linux")("koffi stays out of a bundle, which runs without it and finds it", () => {
  test.for([
    ["esbuild as ESM", "bundle.mjs", (file) => withEsbuild(file, "esm")],
    ["esbuild as CommonJS", "bundle.cjs", (file) => withEsbuild(file, "cjs")],
    ["webpack", "bundle.cjs", withWebpack],
  ])("%s", async ([name, file, bundle]) => {
    const folder = join(outside, name);
    expect(await bundle(join(folder, file))).toEqual([]);
    const results = async () => JSON.parse(await outputOf(process.execPath, [join(folder, file)], { cwd: outside }));
    const plain = { knowsPid: false, native: false };
    const native = { knowsPid: true, native: true };
    expect(await results()).toEqual([plain, plain, expect.stringContaining("npm install koffi")]);

    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(ROOT, "node_modules/koffi"), join(folder, "node_modules/koffi"));
    expect(await results()).toEqual([plain, native, native]);
  });
});
