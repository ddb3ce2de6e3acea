// For `node --import`: names each module that the process loads on standard error.
import { writeSync } from "node:fs";
import { createRequire, register } from "node:module";
import { isMainThread } from "node:worker_threads";

export function load(url, context, next) {
  writeSync(2, `loaded ${url}\n`);
  return next(url, context);
}

if (isMainThread) {
  register(import.meta.url);
  process.on("exit", () => {
    for (const path of Object.keys(createRequire(import.meta.url).cache)) writeSync(2, `loaded ${path}\n`);
  });
}
