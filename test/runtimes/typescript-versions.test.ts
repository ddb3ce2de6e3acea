import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { generateInto, outputOf, ROOT, temporaryFolder, writeFiles } from "../support/projects.js";

const project = temporaryFolder("typescript");

beforeAll(async () => {
  cpSync(join(ROOT, "fixtures"), join(project, "fixtures"), { recursive: true });
  cpSync(join(import.meta.dirname, "programs"), project, { recursive: true });
  await generateInto(join(project, "dbus"), join(import.meta.dirname, "xml"), "--runtime", "@dbus-gen/runtime");
  writeFiles(project, {
    "entry-points.ts": ["runtime/wire", "runtime/server", "runtime/testing", "codegen", "codegen/introspection"]
      .map((entry) => `import "@dbus-gen/${entry}";`)
      .join("\n"),
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
        noUnusedLocals: true,
        verbatimModuleSyntax: true,
        target: "es2022",
        module: "nodenext",
        types: [],
        noEmit: true,
        skipDefaultLibCheck: true,
        allowImportingTsExtensions: true,
      },
    },
  });
});

it.each([
  ["oldest", /^Version 5\.7\./],
  ["newest", /^Version 7\./],
])("compiles the golden output, two programs and our declarations on the %s TypeScript", async (age, version) => {
  const tsc = join(import.meta.dirname, `node_modules/typescript-${age}/bin/tsc`);
  expect(await outputOf(process.execPath, [tsc, "--version"])).toMatch(version);
  expect(await outputOf(process.execPath, [tsc, "-p", project, "--listFiles"])).toMatch(/fixtures\/.*\.ts$/m);
});
