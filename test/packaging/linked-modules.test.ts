// pnpm installs packages as symbolic links, which Node's loader stops following after a plain stat of a socket or a pipe.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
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
