import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { outputOf, ROOT } from "../support/projects.js";

/** A user's settings and cache, with nothing from the `npm test` above, and no tool of the checkout on the path. */
export function userEnvironment() {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH$|npm_(?!config_(registry|cache|userconfig)$))/.test(name),
  );
  const folders = process.env.PATH.split(":").filter((folder) => !folder.endsWith("node_modules/.bin"));
  return {
    ...Object.fromEntries(inherited),
    HOME: process.env.DBUS_GEN_TEST_REAL_HOME,
    PATH: folders.join(":"),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
  };
}

export function npm(cwd: string, ...args: string[]) {
  return outputOf("npm", args, { cwd, env: userEnvironment() });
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
