import { randomUUID } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A folder and all that hold it, nearest first. */
export function ancestors(folder: string): string[] {
  const here = resolve(folder);
  return dirname(here) === here ? [here] : [here, ...ancestors(dirname(here))];
}

/** The nearest entry of this name in a folder or above it. */
export function findUp(name: string, folder: string): string | undefined {
  return ancestors(folder)
    .map((ancestor) => join(ancestor, name))
    .find((path) => existsSync(path));
}

/**
 * Writes each file beside its place, and renames only once all are written.
 * No reader sees half a file, and a full disk leaves all of the old ones.
 */
export function writeAtomically(files: ReadonlyMap<string, string>): void {
  const staged = [...files].map(([path, text]) => ({
    path,
    text,
    temporary: join(dirname(path), `.dbus-gen-${randomUUID()}.tmp`),
  }));
  try {
    for (const { path, text, temporary } of staged) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(temporary, text, { flag: "wx" });
      const replaced = statSync(path, { throwIfNoEntry: false });
      if (replaced) chmodSync(temporary, replaced.mode);
    }
    for (const { path, temporary } of staged) renameSync(temporary, path);
  } catch (error) {
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
    throw error;
  }
}
