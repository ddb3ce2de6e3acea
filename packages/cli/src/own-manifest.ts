import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { findUp } from "./files.js";

/** The package that this command came in: `@dbus-gen/cli`, or `dbus-gen` with all three parts. */
export function ownManifest(): { name: string; version: string } {
  const file = findUp("package.json", dirname(fileURLToPath(import.meta.url)))!;
  return JSON.parse(readFileSync(file, "utf8")) as { name: string; version: string };
}
