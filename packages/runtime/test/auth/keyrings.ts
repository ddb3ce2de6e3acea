import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const GUID = "0123456789abcdef0123456789abcdef";
export const UID = process.geteuid();
export const hex = (text: string | number) => Buffer.from(String(text)).toString("hex");
export const secondsAgo = (seconds: number) => Math.floor(Date.now() / 1000) - seconds;

/** Replaces the keyring in the test's own home folder, and gives the path of its file. */
export function writeKeyring(text: string) {
  const folder = join(homedir(), ".dbus-keyrings");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { mode: 0o700 });
  const file = join(folder, "org_freedesktop_general");
  writeFileSync(file, text, { mode: 0o600 });
  return file;
}
