import { closeSync, openSync, readSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { LIMITS } from "../limits.js";

const CAUSES = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EACCES", "permission is denied"],
  ["EISDIR", "it is a folder"],
]);

export function causeOf(failure: unknown): string {
  const { code = "", message } = failure as NodeJS.ErrnoException;
  return CAUSES.get(code) ?? message;
}

/** How diagnostics name a file. */
export function displayName(path: string, cwd: string): string {
  const name = relative(cwd, path);
  return name === "" || name.startsWith("..") || isAbsolute(name) ? path : name;
}

/** Stops once past the limit, since a pipe or a device has no size to check beforehand. */
export function readBounded(path: string): Uint8Array {
  const file = openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    for (let total = 0, count = 1; count > 0 && total <= LIMITS.bytes; total += count) {
      const chunk = Buffer.allocUnsafe(64 * 1024);
      count = readSync(file, chunk);
      chunks.push(chunk.subarray(0, count));
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}
