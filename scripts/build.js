// Bundles each package into its dist/, with declarations unless --no-types is given.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const root = join(import.meta.dirname, "..");

for (const name of ["runtime", "codegen", "cli"]) {
  const folder = join(root, "packages", name);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const outputs = [
    ...Object.values(manifest.exports ?? {}).map((e) => e.default),
    ...Object.values(manifest.bin ?? {}),
  ];
  const entryPoints = outputs
    .filter(Boolean)
    .map((file) => join(folder, file.replace("dist/", "src/").replace(/\.js$/, ".ts")))
    .filter(existsSync);
  if (entryPoints.length === 0) continue;
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  await build({
    entryPoints,
    outbase: join(folder, "src"),
    outdir: join(folder, "dist"),
    tsconfig: join(folder, "tsconfig.build.json"),
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
  });
  if (manifest.exports && !process.argv.includes("--no-types")) {
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    execFileSync(process.execPath, [tsc, "-p", join(folder, "tsconfig.build.json")], { stdio: "inherit" });
  }
}
