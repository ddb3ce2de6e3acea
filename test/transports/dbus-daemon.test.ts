import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect as connectSocket } from "node:net";
import { homedir } from "node:os";
import { connect, findBus, sessionBus } from "@dbus-gen/runtime";
import { afterEach, describe, expect, test, vi } from "vitest";
import { escapeValue } from "../../packages/runtime/src/transport/address.js";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { outputOf, ROOT } from "../support/projects.js";
import { listNames, MECHANISMS } from "./peer.js";

afterEach(() => vi.unstubAllEnvs());

async function expectOnBus(connecting) {
  await using bus = await connecting;
  expect(await listNames(bus)).toContain(bus.uniqueName);
}

/** Runs a module that has `connect` and the address in scope, and gives what it prints. */
function runScript(script: string, address: string, wrapper: string[] = []) {
  const source = `import { connect } from "@dbus-gen/runtime"; const address = process.argv[1]; ${script}`;
  const [command, ...args] = [...wrapper, process.execPath, "--input-type=module", "-e", source, address];
  return outputOf(command, args, { cwd: ROOT, timeout: 30_000 });
}

describe.skipIf(lacks("dbus-daemon"))("dbus-daemon", () => {
  test.for([
    "unix:path=HOME/a%20b%c3%a9",
    "unix:abstract=HOME",
    "unix:dir=HOME",
    "unix:tmpdir=HOME",
    "tcp:host=127.0.0.1",
    "tcp:host=localhost,family=ipv4",
    "nonce-tcp:host=127.0.0.1",
  ])("is reached when it listens on %s, with or without unixFds", async (listen) => {
    await using daemon = await startBus({ listen: listen.replace("HOME", homedir()), env: { TMPDIR: homedir() } });
    await expectOnBus(connect(daemon.addressWithGuid));
    await expectOnBus(connect(daemon.addressWithGuid, { unixFds: true }));
  });

  test.for(MECHANISMS)("lets us in when it offers only %s", async (mechanism) => {
    await using daemon = await startBus({ config: `<auth>${mechanism}</auth><allow_anonymous/>` });
    await expectOnBus(connect(daemon.address));
    const mechanisms = MECHANISMS.filter((other) => other !== mechanism);
    await expect(connect(daemon.address, { mechanisms })).rejects.toThrow(`the server offers "${mechanism}"`);
  });

  test("hangs up on an anonymous client, and the error tells what led there", async () => {
    await using daemon = await startBus({ listen: "tcp:host=127.0.0.1" });
    vi.stubEnv("HOME", daemon.folder);
    await expect(connect(daemon.address)).rejects.toThrow(
      /policy may not let this user in.*EXTERNAL: refused; DBUS_COOKIE_SHA1: ENOENT.*ANONYMOUS: accepted/,
    );
  });

  test("is refused when a restart has changed its guid", async () => {
    await using daemon = await startBus();
    await daemon.restart();
    await expect(connect(daemon.addressWithGuid)).rejects.toThrow("the server's guid is");
  });

  test("is found in XDG_RUNTIME_DIR", async () => {
    await using daemon = await startBus();
    vi.stubEnv("DBUS_SESSION_BUS_ADDRESS", undefined);
    vi.stubEnv("XDG_RUNTIME_DIR", daemon.folder);
    await expectOnBus(sessionBus());
    await expectOnBus(findBus());
  });

  const remapped = ["unshare", "--user", "--map-user=4321"];
  test.runIf(spawnSync(remapped[0], [...remapped.slice(1), "true"]).status === 0)(
    "lets in a process whose user namespace gives it another uid",
    async () => {
      await using daemon = await startBus({ config: "<auth>EXTERNAL</auth>" });
      const script = "console.log(process.geteuid(), (await connect(address)).uniqueName)";
      expect(await runScript(script, daemon.address, remapped)).toMatch(/^4321 :1\.\d+/);
    },
  );

  test("is reached over a stream of the caller's, which closing destroys", async () => {
    await using daemon = await startBus();
    const socket = connectSocket(`${daemon.folder}/bus`);
    await expectOnBus(connect(socket));
    expect(socket.destroyed).toBe(true);
  });

  test("is reached through launchd's variable, with a script for launchctl", async () => {
    await using daemon = await startBus();
    mkdirSync(`${daemon.folder}/bin`);
    const script = `#!/bin/sh\nif [ "$*" = "getenv BUS_SOCKET" ]; then echo ${daemon.folder}/bus; fi\n`;
    writeFileSync(`${daemon.folder}/bin/launchctl`, script);
    chmodSync(`${daemon.folder}/bin/launchctl`, 0o755);
    vi.stubEnv("PATH", `${daemon.folder}/bin`);
    await expectOnBus(connect("launchd:env=BUS_SOCKET"));
    await expect(connect("launchd:env=OTHER")).rejects.toThrow('launchd has no "OTHER"');
  });

  test("with unixFds, waits for a reply and then lets the process end", async () => {
    await using daemon = await startBus();
    const script = "console.log((await connect(address, { unixFds: true })).uniqueName)";
    expect(await runScript(script, daemon.address)).toMatch(/^:1\.\d+/);
  });

  test.skipIf(lacks("dbus-send"))("with unixFds, a process ends cleanly when a call comes as it exits", async () => {
    await using daemon = await startBus();
    const script = `const bus = await connect(address, { unixFds: true });
      const { spawnSync } = await import("node:child_process");
      const call = ["--bus=" + address, "--print-reply", "--reply-timeout=100", "--dest=" + bus.uniqueName, "/", "a.b.C"];
      process.on("exit", () => console.log(spawnSync("dbus-send", call).status));`;
    expect(await runScript(script, daemon.address)).toBe("1\n");
  });

  test.skipIf(lacks("busctl"))("is reached through systemd-stdio-bridge, which does not hold the process", async () => {
    await using daemon = await startBus();
    const address = `unixexec:path=systemd-stdio-bridge,argv1=${escapeValue(`--bus-path=${daemon.address}`)}`;
    await expectOnBus(connect(address));
    expect(await runScript("console.log((await connect(address)).uniqueName)", address)).toMatch(/^:1\.\d+/);
  });
});

test("unixFds is refused in a worker thread", async () => {
  const inWorker = `import("@dbus-gen/runtime").then(({ sessionBus }) => sessionBus({ unixFds: true }))`;
  const script = `const { Worker } = await import("node:worker_threads");
    new Worker(${JSON.stringify(inWorker)}, { eval: true }).on("error", (error) => console.log(error.message));`;
  expect(await runScript(script, "")).toContain("needs Node's main thread");
});

test("unixexec passes the arguments up to the first gap, and ends a program that fails to authenticate", async () => {
  const record = `${homedir()}/arguments`;
  const script = `echo "$$ $(head -c 5 /proc/$$/cmdline) $0 $*" > ${record}; echo OK not-a-guid | sed 's/$/\\r/'; exec sleep 600`;
  const address = `unixexec:path=sh,argv0=named,argv1=-c,argv2=${escapeValue(script)},argv3=a,argv4=,argv5=b%20c,argv7=d`;
  await expect(connect(address)).rejects.toThrow("not hexadecimal");
  const [pid, ...args] = readFileSync(record, "utf8").split(" ");
  expect(args.join(" ")).toBe("named a  b c\n");
  await expect.poll(() => existsSync(`/proc/${pid}`), { timeout: 30_000 }).toBe(false);
});
