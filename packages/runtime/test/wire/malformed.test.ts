import {
  DBusError,
  decode,
  decodeMessage,
  encode,
  encodeMessage,
  parseSignature,
  Variant,
} from "@dbus-gen/runtime/wire";
import { describe, expect, test } from "vitest";
import { Framer } from "../../src/wire/framer.js";

const bytes = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

function expectRefusal(action, problem) {
  expect(action).toThrow(problem);
  expect(action).toThrow(DBusError);
}

test.each([
  ["b", "02000000", "a boolean is 2"],
  ["s", "01000000 ff00", "not valid UTF-8"],
  ["s", "02000000 c08000", "not valid UTF-8"],
  ["s", "03000000 eda08000", "not valid UTF-8"],
  ["s", "03000000 f0908000", "not valid UTF-8"],
  ["s", "04000000 f490808000", "not valid UTF-8"],
  ["s", "03000000 61006200", "holds a NUL"],
  ["s", "01000000 6162", "does not end in NUL"],
  ["s", "ffffffff 6100", "runs past the end"],
  ["a{sy}", "08000000 00000000 02000000 61ff0001", "not valid UTF-8"],
  ["o", "02000000 2f2f00", "not a valid object path"],
  ["o", "00000000 00", "not a valid object path"],
  ["g", "01 6100", "Invalid signature"],
  ["g", "01 7901", "does not end in NUL"],
  ["v", "02 797900 0101", "one complete type"],
  ["v", "00 00", "one complete type"],
  ["v", "01 7901 01", "does not end in NUL"],
  ["yu", "01 000100 01000000", "padding is not zero"],
  ["ax", "00000000 01000000", "padding is not zero"],
  ["ax", "00000000", "runs past the end"],
  ["auu", "06000000 01000000 02000000", "runs past the end"],
  ["ay", "01000004", "more than 67108864"],
  ["a(y)y", "02000000 00000000 01 00 00", "runs past the end"],
  ["u", "010000", "runs past the end"],
  ["y", "0102", "1 bytes are left over"],
])("%s refuses %s: %s", (signature, hex, problem) => {
  expectRefusal(() => decode(signature, bytes(hex)), problem);
});

test("a variant's type is not mistaken for an earlier one that begins alike", () => {
  const variants = [
    new Variant("y", 1),
    new Variant("as", ["a"]),
    new Variant("aas", [["a"]]),
    new Variant("aai", [[1]]),
    new Variant("(y)", [1]),
    new Variant("(yy)", [1, 2]),
  ];
  expect(decode("av", encode("av", [variants]))).toEqual([variants]);
  expectRefusal(() => decode("v", bytes("02 790000 01")), "Invalid signature");
  expectRefusal(() => decode("v", bytes("03 61737900 000000 00000000")), "one complete type");
});

test("variants nest 64 deep and no more", () => {
  const nested = (depth) => bytes(`${"017600".repeat(depth - 1)} 017900 05`);
  expect(encode("v", decode("v", nested(64)))).toEqual(new Uint8Array(nested(64)));
  expectRefusal(() => decode("v", nested(65)), "more than 64 deep");
  expectRefusal(() => decode("v", nested(100_000)), "more than 64 deep");
  expect(() => encode("av", [decode("v", nested(64))])).toThrow("more than 64 deep");
});

describe("signatures", () => {
  const valid = ["", "a{sv}", "a{h(ii)}", `${"a".repeat(32)}y`, `${"(".repeat(32)}y${")".repeat(32)}`, "y".repeat(255)];
  test.each(valid)("%s is valid", (signature) => {
    expect(parseSignature(signature).reduce((text, type) => text + type.signature, "")).toBe(signature);
  });

  test.each([
    ["a", "ends in the middle"],
    ["(s", "ends in the middle"],
    ["()", "cannot be empty"],
    ["s)", 'unexpected ")"'],
    ["{sv}", "must follow a"],
    ["a{vs}", "must be a basic type"],
    ["a{s}", "one key, one value"],
    ["a{sss}", "one key, one value"],
    ["r", 'unexpected "r"'],
    [`${"a".repeat(33)}y`, "arrays nest"],
    [`${"(".repeat(33)}y${")".repeat(33)}`, "structs nest"],
    ["y".repeat(256), "longer than 255"],
  ])("%s is refused: %s", (signature, problem) => expectRefusal(() => parseSignature(signature), problem));
});

describe("headers", () => {
  const PATH = [1, new Variant("o", "/")];
  const MEMBER = [3, new Variant("s", "M")];

  function header(fields, { mark = 0x6c, type = 1, flags = 0, version = 1, bodySize = 0, serial = 1 } = {}) {
    const encoded = encode("yyyyuua(yv)", [mark, type, flags, version, bodySize, serial, fields]);
    return Buffer.concat([encoded, new Uint8Array(-encoded.length & 7)]);
  }

  test.each([
    ["byte order", header([PATH, MEMBER], { mark: 0x78 })],
    ["protocol version is 2", header([PATH, MEMBER], { version: 2 })],
    ["type is 0", header([PATH, MEMBER], { type: 0 })],
    ["serial is 0", header([PATH, MEMBER], { serial: 0 })],
    ["field path", header([MEMBER])],
    ["field member", header([PATH])],
    ["field interface", header([PATH, MEMBER], { type: 4 })],
    ["field replySerial", header([], { type: 2 })],
    ["field errorName", header([[5, new Variant("u", 1)]], { type: 3 })],
    ["reply serial is 0", header([[5, new Variant("u", 0)]], { type: 2 })],
    ["code 0", header([PATH, MEMBER, [0, new Variant("u", 1)]])],
    ["wrong type", header([[1, new Variant("s", "/")], MEMBER])],
    ["comes twice", header([PATH, MEMBER, PATH])],
    ["member name", header([PATH, [3, new Variant("s", "a.b")]])],
    ["interface name", header([PATH, MEMBER, [2, new Variant("s", "nodot")]])],
    ["bus name", header([PATH, MEMBER, [7, new Variant("s", "a..b")]])],
    ["padding is not zero", header([PATH, MEMBER]).fill(1, 47)],
    ["left over", Buffer.concat([header([PATH, MEMBER], { bodySize: 1 }), bytes("00")])],
    ["runs past the end", header([PATH, MEMBER, [8, new Variant("g", "u")]])],
    ["but there are", Buffer.concat([header([PATH, MEMBER]), bytes("00")])],
    ["too few", bytes("6c01")],
    ["exceeds the limit", header([PATH, MEMBER], { bodySize: 2 ** 27 })],
  ])("refuses: %s", (problem, message) => expectRefusal(() => decodeMessage(message), problem));

  test("unknown fields, flags and types are ignored", () => {
    const extra = [200, new Variant("a{sv}", { a: "b" })];
    const received = [];
    const framer = new Framer((message) => received.push(message));
    framer.push(Buffer.concat([header([], { type: 9 }), header([PATH, extra, MEMBER], { flags: 0xf8 })]));
    expect(received).toMatchObject([{ type: "method_call", path: "/", member: "M", noReply: false }]);
    expect(decodeMessage(header([], { type: 9 })).type).toBe("unknown");
  });

  test("an oversized message is refused from its first 16 bytes", () => {
    const start = header([PATH, MEMBER], { bodySize: 1000 });
    const framer = new Framer(() => {}, 1000);
    framer.push(start.subarray(0, 15));
    expectRefusal(() => framer.push(start.subarray(15, 16)), "A message of 1048 bytes exceeds the limit of 1000");
  });

  test("memory follows the bytes that came, not the size that they claim", () => {
    const before = process.memoryUsage().arrayBuffers;
    const framer = new Framer(() => {});
    framer.push(header([PATH, MEMBER], { bodySize: 2 ** 26 }));
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 20);
  });

  test("an h with no descriptor is the fault of one message, and a missing descriptor that of the stream", () => {
    const faults = [];
    const framer = new Framer((_, lacksFd) => faults.push(lacksFd));
    const withIndex = Buffer.concat([
      header([PATH, MEMBER, [8, new Variant("g", "h")]], { bodySize: 4 }),
      bytes("00000000"),
    ]);
    framer.push(Buffer.concat([withIndex, header([PATH, MEMBER])]));
    expect(faults).toEqual([true, false]);
    expectRefusal(
      () => framer.push(header([PATH, MEMBER, [9, new Variant("u", 1)]])),
      "claims 1 descriptors, but 0 came",
    );
  });

  test.each([
    [{ serial: 0 }, "serial must be"],
    [{ type: "call" }, "type must be one of"],
    [{ member: undefined }, "needs the field member"],
    [{ destination: "vlc" }, '"vlc" is not a valid bus name'],
    [{ path: "/org/freedesktop/DBus/Local" }, "reserved"],
    [{ signature: "a" }, "Invalid signature"],
  ])("a message with %o is not encoded", (change, problem) => {
    expect(() => encodeMessage({ type: "method_call", serial: 1, path: "/", member: "M", ...change })).toThrow(problem);
  });
});
