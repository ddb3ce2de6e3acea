import { decode, encode, Variant } from "@dbus-gen/runtime/wire";
import { describe, expect, test } from "vitest";
import { plain } from "../src/terminal/streams.js";
import { valueFromText } from "../src/values/from-text.js";
import { toJson } from "../src/values/to-json.js";
import { resultToText, toText } from "../src/values/to-text.js";

const received = (signature: string, text: string) =>
  decode(signature, encode(signature, [valueFromText(signature, text, "arg")] as never))[0];

describe("a value on the command line", () => {
  test.each([
    ["s", "007", "007"],
    ["s", '"quoted"', '"quoted"'],
    ["s", "", ""],
    ["b", "yes", true],
    ["b", "False", false],
    ["i", "-5", -5],
    ["u", "0xff", 255],
    ["u", "010", 10],
    ["d", "1e-3", 0.001],
    ["t", "18446744073709551615", 2n ** 64n - 1n],
    ["ax", '[-9223372036854775808, "9007199254740993"]', [-(2n ** 63n), 9007199254740993n]],
    ["ay", "café", new TextEncoder().encode("café")],
    ["ay", "[1, 255]", Uint8Array.of(1, 255)],
    ["(sb)", '["a", true]', ["a", true]],
    ["a{ub}", '{"1": true}', new Map([[1, true]])],
    ["v", "plain text", new Variant("s", "plain text")],
    ["v", "true", new Variant("b", true)],
    ["v", '"5"', new Variant("s", "5")],
    ["v", '["a"]', new Variant("as", ["a"])],
    ["v", '{"signature": "y", "value": 2}', new Variant("y", 2)],
    ["v", '{"a": "b"}', new Variant("a{sv}", { a: "b" })],
  ])("of type %s, %s, is read", (signature, text, value) => {
    expect(received(signature, text)).toEqual(value);
  });

  test.each([
    ["y", "256", 'arg must be a whole number from 0 to 255, not "256".'],
    ["u", "", "a whole number"],
    ["i", "1.5", "a whole number"],
    ["d", "1,5", "must be a number"],
    ["b", "maybe", "true or false"],
    ["o", "org/example", "an object path"],
    ["as", "a,b", `must be JSON like '["text"]'`],
    ["as", "[1]", "arg[0] must be like"],
    ["a{sv}", "{a: 1}", "double quotes at character 2"],
    ["a{sv}", '{"urgency": 2}', /^arg\.urgency is a variant.*{"signature": "u", "value": 2}/],
    ["v", "5", "is a variant"],
    ["v", '{"signature": "ss", "value": 1}', "one complete type"],
    ["(ss)", '["a"]', "an array of 2 values"],
    ["a{sa(sq)}", '{"k": [["a", 65536]]}', "arg.k[0][1] must be a whole number from 0 to 65535"],
  ])("of type %s, %s, is refused with its place", (signature, text, message) => {
    expect(() => valueFromText(signature, text, "arg")).toThrow(message);
  });
});

describe("a value that is printed", () => {
  test("as JSON reads back as the same value", () => {
    const signature = "(xda{bay}a{sv}s)";
    const nested = Object.fromEntries([["__proto__", new Variant("av", [new Variant("t", 2n ** 64n - 1n)])]]);
    const value = [-(2n ** 63n), -Infinity, new Map([[true, Uint8Array.of(0)]]), nested, "\x1b\x9b\u202e\n"];
    const json = toJson(value, 0);
    expect(json).toMatch(/^[ -~]+$/);
    expect(encode(signature, [received(signature, json)] as never)).toEqual(encode(signature, [value] as never));
  });

  test("as text shows the types of variants, and breaks lines only to fit", () => {
    const value = { ssid: new Variant("ay", new TextEncoder().encode("home")), ids: new Variant("au", [1, 2, 3]) };
    expect(toText(value, plain, 80)).toBe('{"ssid": <ay> b"home", "ids": <au> [1, 2, 3]}');
    expect(toText(value, plain, 30)).toBe('{\n  "ssid": <ay> b"home",\n  "ids": <au> [1, 2, 3]\n}');
    expect(toText(Uint8Array.of(1, 2, 3, 4, 5), plain, 12)).toBe("[\n  1, 2, 3,\n  4, 5\n]");
  });

  test("alone is bare if it is a string, and keeps no control but line feeds and tabs", () => {
    expect(resultToText('a "b"\n\tc\r\x1b[2J', plain, 80)).toBe('a "b"\n\tc\\r\\u001b[2J');
  });
});
