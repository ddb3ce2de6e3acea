import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { start } from "../support/processes.js";
import { outputOf, ROOT, temporaryFolder, TSC } from "../support/projects.js";
import { AWKWARD, dbusGen, startAwkwardService } from "./support.js";

const EXAMPLE = join(ROOT, "examples/app");
const copy = temporaryFolder("example-app");

test("the example's committed client is what its config generates", async () => {
  expect(await dbusGen(["generate", "--check"], { cwd: EXAMPLE })).toMatchObject({ status: 0, stdout: "" });
});

describe.skipIf(lacks("dbus-daemon", "python3-dbusmock"))("the example, once built,", () => {
  beforeAll(async () => {
    for (const name of ["src", "package.json", "tsconfig.json"])
      cpSync(join(EXAMPLE, name), join(copy, name), { recursive: true });
    // npm makes the same link for the dependency on the checkout.
    mkdirSync(join(copy, "node_modules"));
    symlinkSync(ROOT, join(copy, "node_modules/dbus-gen"));
    await outputOf(process.execPath, [TSC], { cwd: copy });
  });

  test("lists the services and ends", async () => {
    await using bus = await startBus();
    expect(await outputOf(process.execPath, ["dist/main.js"], { cwd: copy, env: bus.env })).toBe(
      `org.freedesktop.DBus: process ${bus.pid()}, user ${process.getuid!()}\n`,
    );
  });

  test("follows a service that comes and goes", async () => {
    await using bus = await startBus();
    await using app = start(process.execPath, ["dist/main.js", "--follow"], { cwd: copy, env: bus.env });
    await app.nextLine();
    await using service = await startAwkwardService(bus);
    expect(await app.nextLine()).toContain(`${AWKWARD}: process ${service.child.pid},`);
    await service.stop();
    expect(await app.nextLine()).toBe(`${AWKWARD}: gone`);
  });
});
