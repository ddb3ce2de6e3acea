import { decodeMessage, encode, encodeMessage, parseSignature } from "@dbus-gen/runtime/wire";
import fc from "fast-check";
import { join } from "node:path";
import { expect, test } from "vitest";
import { message, SEEDED } from "../../packages/runtime/test/wire/arbitraries.js";
import { lacks, PYTHON } from "../support/peers.js";
import { run } from "../support/processes.js";

function describeValue(type, value) {
  switch (type.kind) {
    case "variant":
      return [value.signature, describeValue(parseSignature(value.signature)[0], value.value)];
    case "array":
      return Array.from(value, (element) => describeValue(type.element, element));
    case "struct":
      return type.fields.map((field, index) => describeValue(field, value[index]));
    case "dictionary":
      return [...(value instanceof Map ? value : Object.entries(value))].map(([key, entry]) => [
        describeValue(type.key, key),
        describeValue(type.value, entry),
      ]);
  }
  if (type.signature !== "d") return "bsog".includes(type.signature) ? value : String(value);
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return bits.toString("hex");
}

function describeMessage({ noReply, noAutoStart, allowInteractiveAuthorization, body, ...header }) {
  return {
    ...header,
    unixFds: undefined,
    flags: noReply + noAutoStart * 2 + allowInteractiveAuthorization * 4,
    body: parseSignature(header.signature).map((type, index) => describeValue(type, body[index])),
  };
}

test.skipIf(lacks("python3-gi"))("random messages agree with GLib's codec in both directions", async () => {
  const messages = fc.sample(message, { ...SEEDED, numRuns: 1000 });
  const cases = messages.map((each) => ({
    message: describeMessage(each),
    blob: Buffer.from(encodeMessage(each)).toString("hex"),
  }));
  const input = cases.map((each) => `${JSON.stringify(each)}\n`).join("");
  const glib = await run(PYTHON, ["-X", "utf8", join(import.meta.dirname, "glib-codec.py")], { input });
  expect(glib).toMatchObject({ status: 0, stderr: "" });

  const answers = glib.stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  // The few messages that GLib cannot read even in its own encoding are compared in one direction only.
  expect(answers.filter((answer) => !answer.message).length).toBeLessThan(10);
  expect(answers).toHaveLength(messages.length);
  messages.forEach((sent, index) => {
    const answer = answers[index];
    const blob = Buffer.from(answer.blob, "hex");
    if (answer.message) expect(answer.message).toEqual(cases[index].message);
    expect(decodeMessage(blob)).toEqual(sent);
    // Header fields may come in any order, but a body has only one encoding.
    const body = encode(sent.signature, sent.body, { endian: sent.endian });
    expect(blob.subarray(blob.length - body.length)).toEqual(Buffer.from(body));
  });
});
