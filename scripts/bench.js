// `npm run bench`, from a fresh clone. Arguments name the jobs to run.
import { buildPackages, install, step } from "./workspace.js";

await install();
await buildPackages();
await step("Measure", process.execPath, ["bench/run.js", ...process.argv.slice(2)]);
