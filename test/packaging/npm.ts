import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { outputOf, ROOT } from "../support/projects.js";

/**
 * Runs npm as a user would, with their settings and cache. Nothing is inherited from the `npm test` above it, and no
 * tool of the checkout is on the path.
 */
export function npm(cwd: string, ...args: string[]) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name)),
  );
  env.HOME = process.env.DBUS_GEN_TEST_REAL_HOME;
  env.PATH = process.env.PATH.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":");
  delete env.NODE_PATH;
  const settings = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
  return outputOf("npm", args, { cwd, env: { ...env, ...settings } });
}

/** Packs the package in `folder` and gives the tarball's path. */
export async function pack(folder: string, ...args: string[]) {
  const output = await npm(folder, "pack", "--silent", ...args);
  return join(folder, output.trim().split("\n").at(-1));
}

/** Makes a repository whose one commit is the working tree, so that uncommitted changes are tested too. */
export async function cloneWorkingTree(folder: string) {
  const unwanted = ["node_modules", ".git", ".scratch"];
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => path === ROOT || (!unwanted.includes(basename(path)) && existsSync(path)),
  });
  const git = (...args: string[]) => outputOf("git", args, { cwd: folder });
  await git("init");
  await git("add", "--all");
  await git("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "--message=Test");
  await git("clean", "-xdf");
}
