import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/processes.js";
import { TSC } from "../support/projects.js";

test("the client's types accept what is right and refuse what is wrong", async () => {
  const result = await run(process.execPath, [TSC, "-p", join(import.meta.dirname, "types")]);
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
});
