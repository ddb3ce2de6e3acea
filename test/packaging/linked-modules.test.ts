// pnpm installs packages as symbolic links, which Node's loader stops following after a plain stat of a socket or a pipe.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { run } from "../support/processes.js";
import { outputOf, temporaryFolder, writeFiles } from "../support/projects.js";

const project = temporaryFolder("linked-modules");

test.skipIf(lacks("dbus-daemon"))("links are still followed after the bus was found in XDG_RUNTIME_DIR", async () => {
  await using bus = await startBus();
  writeFiles(project, {
    "real/late.cjs": "module.exports = __dirname;",
    "main.cjs": `require("@dbus-gen/runtime").sessionBus();
      console.log(require("./link/late.cjs"));`,
  });
  symlinkSync("real", join(project, "link"));
  const env = { ...process.env, DBUS_SESSION_BUS_ADDRESS: "", XDG_RUNTIME_DIR: bus.folder };
  expect(await outputOf(process.execPath, ["main.cjs"], { cwd: project, env })).toBe(`${join(project, "real")}\n`);
});

test("links are still followed after a server replaced an abandoned socket", async () => {
  writeFiles(project, {
    "real/late.cjs": "module.exports = __dirname;",
    "abandon.cjs": `require("node:net").createServer().listen("socket", () => process.kill(process.pid, "SIGKILL"));`,
    "serve.cjs": `require("@dbus-gen/runtime/server").listen("unix:path=socket", { mechanisms: ["ANONYMOUS"] }).then((server) => {
      console.log(require("./other-link/late.cjs"));
      return server.close();
    });`,
  });
  symlinkSync("real", join(project, "other-link"));
  await run(process.execPath, ["abandon.cjs"], { cwd: project });
  expect(await outputOf(process.execPath, ["serve.cjs"], { cwd: project })).toBe(`${join(project, "real")}\n`);
});
