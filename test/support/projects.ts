import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { run } from "./processes.js";

export const ROOT = join(import.meta.dirname, "../..");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** A folder that lasts for the test file. In the default place, it resolves our packages to their builds. */
export function temporaryFolder(name: string, parent = join(ROOT, ".scratch")) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, `dbus-gen-${name}-`));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes each text, or each object as JSON, at its path below `folder`. */
export function writeFiles(folder: string, files: Record<string, string | object>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Gives a program's standard output, or throws with all that it printed. */
export async function outputOf(...command: Parameters<typeof run>) {
  const { status, stdout, stderr } = await run(...command);
  if (status !== 0) throw new Error(`${command[0]} ${command[1].join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs the checkout's build of the command. */
export function generateInto(out: string, ...args: string[]) {
  return outputOf(process.execPath, [join(ROOT, "packages/cli/dist/main.js"), "generate", ...args, "--out", out]);
}
