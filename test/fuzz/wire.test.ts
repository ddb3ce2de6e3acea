import {
  DBusError,
  decodeMessage,
  encodeMessage,
  formatMatchRule,
  parseMatchRule,
  parseSignature,
} from "@dbus-gen/runtime/wire";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Framer } from "../../packages/runtime/src/wire/framer.js";
import { message } from "../../packages/runtime/test/wire/arbitraries.js";
import { FUZZ, FUZZ_TIMEOUT, mutationsOf } from "./mutations.js";

/** Each input gives a value, which `check` looks at, or a DBusError that is safe to print. Both must occur. */
function fuzz(name, inputs, parse, check) {
  test(name, { timeout: FUZZ_TIMEOUT }, () => {
    const outcomes = new Set();
    const property = fc.property(inputs, (bytes) => {
      const allocated = process.memoryUsage().arrayBuffers;
      let value;
      try {
        value = parse(bytes);
      } catch (error) {
        if (!(error instanceof DBusError)) throw error;
        expect(error.message).not.toMatch(/\p{Cc}/u);
      }
      expect(process.memoryUsage().arrayBuffers - allocated).toBeLessThan(2 ** 20 + bytes.length * 16);
      if (value) check(value, bytes);
      outcomes.add(value ? "parsed" : "refused");
    });
    fc.assert(property, FUZZ);
    expect(outcomes).toEqual(new Set(["parsed", "refused"]));
  });
}

const words = ["00000000", "01000000", "ffffffff", "ffffff03", "00000004", "017600", "016800"].map((hex) =>
  Buffer.from(hex, "hex"),
);
const samples = fc.sample(message, { seed: FUZZ.seed, numRuns: 200 }).map((each) => encodeMessage(each));
const messages = mutationsOf(samples, words);

fuzz(
  "a mutated message gives one that survives being sent again, or our error",
  messages,
  decodeMessage,
  (received) => {
    if (received.type === "unknown") return;
    expect(decodeMessage(encodeMessage(received))).toEqual(received);
  },
);

function frame(bytes, pieceSize) {
  const received = [];
  const framer = new Framer((each) => received.push(each));
  for (let at = 0; at < bytes.length; at += pieceSize) framer.push(bytes.subarray(at, at + pieceSize));
  return received;
}

fuzz(
  "a mutated stream gives the same messages in pieces as in one read, or our error",
  messages,
  (bytes) => frame(bytes, 7),
  (received, bytes) => expect(frame(bytes, Infinity)).toEqual(received),
);

fuzz(
  "a mutated signature gives types that spell it, or our error",
  mutationsOf(["a{oa{sa{sv}}}", "a(ssssssouso)", "ybnqiuxtdsoghv", "aaa((a{y(v)}))"], [..."a(){}v\0"]),
  (bytes) => parseSignature(bytes.toString()),
  (types, bytes) => expect(types.map(({ signature }) => signature).join("")).toBe(bytes.toString()),
);

fuzz(
  "a mutated match rule gives one that survives being written again, or our error",
  mutationsOf(
    [
      "type='signal',sender=':1.2',path_namespace='/a',arg0namespace='a.b'",
      String.raw`arg0=\',arg1='a,b',arg2path=/,eavesdrop=true`,
    ],
    [..."',=\\ \0", "__proto__=a,", "arg63", "path"],
  ),
  (bytes) => parseMatchRule(bytes.toString()),
  (rule) => expect(parseMatchRule(formatMatchRule(rule))).toEqual(rule),
);
