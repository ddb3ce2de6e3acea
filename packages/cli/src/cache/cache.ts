import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Diagnostic } from "@dbus-gen/codegen";
import { findUp, writeAtomically } from "../files.js";
import { reportDiagnostics } from "../terminal/diagnostics.js";
import { stderr } from "../terminal/streams.js";
import { digest, type Fact, stillTrue } from "./facts.js";

/** A run that succeeded: what it depended on and wrote, and what a rerun has to say. */
export interface CachedRun {
  readonly facts: readonly Fact[];
  readonly warnings: readonly Diagnostic[];
  readonly summary: readonly string[];
}

/** One file for each working folder and command line, so that no change of option can meet an old run. */
function cacheFile(): string {
  const modules = findUp("node_modules", process.cwd());
  const caches = modules ? join(modules, ".cache") : process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return join(caches, "dbus-gen", `${digest(JSON.stringify([process.cwd(), process.argv.slice(2)]))}.json`);
}

/** If this same command has nothing to do, says what it would have said. */
export async function replayCachedRun(): Promise<boolean> {
  try {
    const { facts, warnings, summary } = JSON.parse(readFileSync(cacheFile(), "utf8")) as CachedRun;
    if (!facts.some(([[topic]]) => topic === "installation") || !(await stillTrue(facts))) return false;
    reportDiagnostics(warnings);
    stderr.print(summary);
    return true;
  } catch {
    // A missing or damaged cache only costs time.
    return false;
  }
}

export function rememberRun(run: CachedRun): void {
  try {
    writeAtomically(new Map([[cacheFile(), JSON.stringify(run)]]));
  } catch {
    // So does one that cannot be written.
  }
}
