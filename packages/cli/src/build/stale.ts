import { basename } from "node:path";
import { isGenerated } from "@dbus-gen/codegen";

const DESCRIPTOR = /\bdefineInterface\(\s*\{\s*["']?name["']?:\s*["']([\w.]+)/g;

/** A name without the suffixes and the cut that make it fit for a file. */
function essence(name: string): string {
  return name.replace(/_[\d_]*(?=\.|$)/g, "").slice(0, 150);
}

/**
 * Whether we generated this file under this name. A copy that the user made, or a module that they
 * redirected into the folder, has our first line too.
 */
export function isGeneratedAs(path: string, text: string): boolean {
  const [first, ...others] = [...text.matchAll(DESCRIPTOR)].map((match) => match[1]!);
  if (!isGenerated(text) || first === undefined || others.length > 0) return false;
  return essence(first) === essence(basename(path, ".ts"));
}
