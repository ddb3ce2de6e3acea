import { statSync } from "node:fs";
import { resolve } from "node:path";
import { compareText } from "../names/casing.js";

function kindOf(path: string): "folder" | "file" | "missing" {
  try {
    // After a plain stat of a socket or a pipe, Node's module loader follows no symbolic links.
    return statSync(path, { bigint: true }).isDirectory() ? "folder" : "file";
  } catch {
    return "missing";
  }
}

/**
 * The absolute paths that a file, a folder or a glob stands for, sorted. A path that is missing stands for itself,
 * so that reading it names the cause.
 */
export async function findFiles(input: string, cwd: string): Promise<string[]> {
  const path = resolve(cwd, input);
  const kind = kindOf(path);
  if (kind === "file" || (kind === "missing" && !/[*?[{]/.test(input))) return [path];
  const { glob } = await import("tinyglobby");
  const found = await (kind === "folder"
    ? glob("**/*.xml", { cwd: path, absolute: true, caseSensitiveMatch: false, ignore: ["**/node_modules/**"] })
    : glob(input, { cwd, absolute: true, expandDirectories: false }));
  return found.map((file) => resolve(file)).sort(compareText);
}
