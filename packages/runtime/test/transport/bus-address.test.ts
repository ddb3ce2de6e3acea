import { mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { afterEach, expect, test, vi } from "vitest";
import {
  hasSessionBus,
  sessionBusAddress,
  starterBusAddress,
  systemBusAddress,
} from "../../src/transport/bus-address.js";
import { rawServer } from "./sockets.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function runtimeFolder(name) {
  const folder = `${homedir()}/${name}`;
  mkdirSync(folder);
  vi.stubEnv("DBUS_SESSION_BUS_ADDRESS", "");
  vi.stubEnv("XDG_RUNTIME_DIR", folder);
  return folder;
}

test("the variables name the buses", () => {
  expect(starterBusAddress()).toBeUndefined();
  for (const name of ["SESSION_BUS", "SYSTEM_BUS", "STARTER"]) vi.stubEnv(`DBUS_${name}_ADDRESS`, `x:is=${name}`);
  expect([sessionBusAddress(), systemBusAddress(), starterBusAddress()]).toEqual([
    "x:is=SESSION_BUS",
    "x:is=SYSTEM_BUS",
    "x:is=STARTER",
  ]);
});

test("the system bus has the specification's default", () => {
  vi.stubEnv("DBUS_SYSTEM_BUS_ADDRESS", undefined);
  expect(systemBusAddress()).toBe("unix:path=/var/run/dbus/system_bus_socket");
});

test("the session bus falls back to this user's socket in XDG_RUNTIME_DIR", async () => {
  await rawServer(() => {}, `${runtimeFolder("a b")}/bus`);
  expect(sessionBusAddress()).toBe(`unix:path=${homedir()}/a%20b/bus`);
  expect(hasSessionBus()).toBe(true);
  vi.spyOn(process, "getuid").mockReturnValue(process.geteuid() + 1);
  expect(hasSessionBus()).toBe(false);
});

test.runIf(process.platform === "linux")("with no socket there, the error says what to set", () => {
  const folder = runtimeFolder("empty");
  expect(hasSessionBus()).toBe(false);
  writeFileSync(`${folder}/bus`, "");
  expect(sessionBusAddress).toThrow(/DBUS_SESSION_BUS_ADDRESS.*XDG_RUNTIME_DIR.*dbus-run-session/);
});
