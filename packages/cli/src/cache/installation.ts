import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ancestors } from "../files.js";
import { ownManifest } from "../own-manifest.js";

const LIBRARIES = ["fast-xml-parser", "prettier", "tinyglobby", "ts-morph"];

/** The manifest of the package that code in `folder` would get. Not every package exports its own. */
function manifestOf(name: string, folder: string): string {
  for (const ancestor of ancestors(folder)) {
    try {
      return readFileSync(join(ancestor, "node_modules", name, "package.json"), "utf8");
    } catch {
      continue;
    }
  }
  return createRequire(join(folder, "index.js")).resolve(name);
}

/**
 * Texts that differ whenever the generator's code does, even between builds of one version:
 * an entry point names each of its chunks by a hash of that chunk and of all that it imports.
 */
export function describeInstallation(): string[] {
  const { name, version } = ownManifest();
  const scope = name === "dbus-gen" ? name : "@dbus-gen";
  const require = createRequire(import.meta.url);
  const codegen = require.resolve(`${scope}/codegen`);
  const wire = createRequire(codegen).resolve(`${scope}/runtime/wire`);
  const main = require.resolve("./main.js");
  return [
    version,
    ...[main, codegen, wire].map((file) => readFileSync(file, "utf8")),
    ...LIBRARIES.map((library) => manifestOf(library, dirname(codegen))),
    manifestOf("prettier", dirname(main)),
  ];
}
