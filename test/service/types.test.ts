import { expect, it } from "vitest";
import { compilerErrors } from "../generated/compile.js";
import { temporaryFolder } from "../support/projects.js";

const project = temporaryFolder("service-types");

it("infers a handler's parameters, and refuses a missing method or a wrong type", async () => {
  expect(await compilerErrors(project, [`${import.meta.dirname}/usage.ts`])).toBe("");
});
