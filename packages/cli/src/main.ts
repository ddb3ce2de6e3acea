#!/usr/bin/env node
import { replayCachedRun } from "./cache/cache.js";
import { hasCode } from "./failure.js";
import { reportFailure } from "./terminal/failures.js";

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => process.exit(hasCode(error, "EPIPE") ? undefined : reportFailure(error)));

const args = process.argv.slice(2);
try {
  if (args[0] === "__complete") await (await import("./completion/complete.js")).printCompletions(args.slice(1));
  // The cache comes before the parser, whose load time would be much of a run with nothing to do.
  else if (args[0] !== "generate" || !(await replayCachedRun()))
    await (await import("./command-line/run.js")).run(args);
} catch (error) {
  process.exitCode = reportFailure(error);
}
