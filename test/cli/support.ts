import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { PYTHON } from "../support/peers.js";
import type { PrivateBus } from "../support/private-bus.js";
import { run, start } from "../support/processes.js";
import { ROOT } from "../support/projects.js";

export const MAIN = join(ROOT, "packages/cli/dist/main.js");

type RunOptions = NonNullable<Parameters<typeof run>[2]>;

/** The environment of a user who has asked for no colour either way. */
export function environment(base: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  return { ...base, NO_COLOR: undefined, FORCE_COLOR: undefined, XDG_CACHE_HOME: undefined };
}

export function dbusGen(args: string[], options: RunOptions = {}) {
  return run(process.execPath, [MAIN, ...args], { env: environment(), ...options });
}

/** Runs the command with a terminal for its standard output and error, which then come as one text. */
export async function onTerminal(args: string[], env: NodeJS.ProcessEnv) {
  const spawn = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";
  const { stdout } = await run(PYTHON, ["-c", spawn, process.execPath, MAIN, ...args], {
    env: { ...env, TERM: "xterm" },
  });
  return stdout.replaceAll("\r\n", "\n");
}

/** Runs the command, and also gives the path of every module that it loads. */
export async function traceModules(args: string[], options: RunOptions = {}, main = MAIN) {
  const trace = join(import.meta.dirname, "trace-modules.mjs");
  const result = await run(process.execPath, ["--import", trace, main, ...args], { env: environment(), ...options });
  const modules = result.stderr.match(/(?<=^loaded ).*/gm) ?? [];
  return {
    ...result,
    stderr: result.stderr.replace(/^loaded .*\n/gm, ""),
    loads: (name: string) => modules.some((module) => module.includes(`/node_modules/${name}/`)),
  };
}

/** A folder outside the repository that lasts for one test. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "dbus-gen-cli-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    path,
    write,
    read: (name: string) => readFileSync(path(name), "utf8"),
    list: (name: string) => readdirSync(path(name)).sort(),
    remove: (name: string) => rmSync(path(name), { recursive: true }),
    run: (...args: string[]) => dbusGen(args, { cwd: folder }),
  };
}

export function interfaceXml(name: string, members = '<method name="Hello"/>') {
  return `<node>\n  <interface name="org.example.${name}">\n    ${members}\n  </interface>\n</node>\n`;
}

export const AWKWARD = "org.example.Awkward";

export async function startAwkwardService(bus: PrivateBus) {
  const service = start(PYTHON, [join(import.meta.dirname, "awkward-service.py")], { env: bus.env });
  await service.nextLine();
  return service;
}

/** Starts one of python3-dbusmock's templates, and waits until it has its name. */
export async function startMock(bus: PrivateBus, template: string, name: string) {
  const mock = start(PYTHON, ["-m", "dbusmock", "--system", "-t", template], { env: bus.env });
  mock.child.stdout.resume();
  await run("gdbus", ["wait", "--address", bus.address, "--timeout", "30", name]);
  return mock;
}
