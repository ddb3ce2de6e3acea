import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, temporaryFolder, writeFiles } from "../support/projects.js";
import { agreementChecks, compilerErrors } from "./compile.js";

const project = temporaryFolder("types");

it("compiles right uses, refuses wrong ones, and spells out the types that the runtime infers", async () => {
  cpSync(join(ROOT, "fixtures/modules"), project, { recursive: true });
  const checks = agreementChecks(readFileSync(join(project, "index.ts"), "utf8"));
  expect(checks).toContain("TypesChecks");
  writeFiles(project, { "checks.ts": checks });
  expect(await compilerErrors(project, [join(import.meta.dirname, "usage.ts")])).toBe("");
});
