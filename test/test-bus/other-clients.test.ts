import { defineInterface } from "@dbus-gen/runtime";
import { createTestBus, mockObject } from "@dbus-gen/runtime/testing";
import { expect, it } from "vitest";
import { lacks } from "../support/peers.js";
import { outputOf } from "../support/projects.js";

const NAME = "org.example.Greeter";
const Greeter = defineInterface({ name: NAME, methods: { hello: { name: "Hello", in: "s", out: "s" } } });

const CALLS = {
  gdbus: (address) => ["call", "--address", address, "-d", NAME, "-o", "/a", "-m", `${NAME}.Hello`, "Ada"],
  busctl: (address) => [`--address=${address}`, "call", NAME, "/a", NAME, "Hello", "s", "Ada"],
  "dbus-send": (address) => [
    `--bus=${address}`,
    "--print-reply",
    `--dest=${NAME}`,
    "/a",
    `${NAME}.Hello`,
    "string:Ada",
  ],
};

for (const program of ["gdbus", "busctl", "dbus-send"] as const) {
  it.skipIf(lacks(program))(`lets ${program} call a mock in the test's process`, async () => {
    await using testBus = createTestBus();
    const service = await testBus.connect();
    const mock = mockObject(service, "/a", Greeter, { hello: (name) => `Hello, ${name}` });
    await service.requestName(NAME);
    expect(await outputOf(program, CALLS[program](await testBus.listen()))).toContain("Hello, Ada");
    expect(mock.methods.hello.calls).toEqual([["Ada"]]);
  });
}
