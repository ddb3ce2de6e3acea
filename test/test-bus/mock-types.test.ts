import { expect, it } from "vitest";
import { run } from "../support/processes.js";
import { temporaryFolder, TSC, writeFiles } from "../support/projects.js";

const project = temporaryFolder("mock-types");

const PROGRAM = `
import { type Connection, defineInterface } from "@dbus-gen/runtime";
import { mockObject } from "@dbus-gen/runtime/testing";

declare const bus: Connection;
const Lamp = defineInterface({
  name: "org.example.Lamp",
  methods: { blink: { name: "Blink", in: "u" }, describe: { name: "Describe", in: "s", out: "st" } },
  properties: { level: { name: "Level", type: "d", access: "readwrite" }, model: { name: "Model", type: "s", access: "read" } },
});

const mock = mockObject(bus, "/", Lamp, { describe: (text) => [text.trim(), 1], properties: { level: 1 } });
mock.methods.describe.returns(["", 1n]);
mock.methods.describe.implement(async (text, call) => [text + call.path, 1]);
mock.methods.blink.calls satisfies readonly [number][];
for (const call of mock.calls) if (call.method === "describe") call.args[0].trim();

// @ts-expect-error
mockObject(bus, "/", Lamp, { describe: () => "one output" });
// @ts-expect-error
mockObject(bus, "/", Lamp, { unknown() {} });
// @ts-expect-error
mockObject(bus, "/", Lamp, { properties: { level: "high" } });
// @ts-expect-error
mock.methods.describe.returns([1, 1]);
// @ts-expect-error
mock.methods.blink.calls satisfies readonly [string][];
// @ts-expect-error
mock.methods.unknown;
`;

it("types a mock's stubs and recorded calls from its descriptor", async () => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, target: "es2022", module: "nodenext" };
  writeFiles(project, { "main.ts": PROGRAM, "tsconfig.json": { compilerOptions } });
  expect(await run(process.execPath, [TSC, "-p", project])).toMatchObject({ status: 0, stdout: "" });
});
