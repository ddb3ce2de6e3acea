import { type Message, parseSignature, type SignatureType, Variant } from "@dbus-gen/runtime/wire";
import fc from "fast-check";

export const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 500 };

const basicCode = fc.constantFrom(..."ybnqiuxtdsog");

export const singleType = fc.letrec<{ type: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    { weight: 3, arbitrary: basicCode },
    { weight: 1, arbitrary: fc.constantFrom("v", "ay", "a{sv}") },
    { weight: 1, arbitrary: tie("type").map((element) => `a${element}`) },
    { weight: 1, arbitrary: fc.tuple(basicCode, tie("type")).map(([key, value]) => `a{${key}${value}}`) },
    { weight: 1, arbitrary: fc.array(tie("type"), { minLength: 1, maxLength: 3 }).map((all) => `(${all.join("")})`) },
  ),
})).type;

export const signature = fc
  .array(singleType, { maxLength: 4 })
  .map((types) => types.join(""))
  .filter((text) => text.length <= 255);

export const objectPath = fc.array(fc.stringMatching(/^\w{1,30}$/), { maxLength: 6 }).map((all) => `/${all.join("/")}`);

const text = fc
  .oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    fc.string({ minLength: 55, maxLength: 140 }),
    fc.constantFrom("__proto__", "constructor", "\ufeffmark", "\ufffd", "\uffff"),
  )
  .filter((value) => !value.includes("\0"));

const BASIC_VALUES = {
  y: fc.nat(255),
  b: fc.boolean(),
  n: fc.integer({ min: -32768, max: 32767 }),
  q: fc.nat(65535),
  i: fc.integer(),
  u: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  x: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  t: fc.bigInt(0n, 2n ** 64n - 1n),
  d: fc.double({ noNaN: true }),
  s: text,
  o: objectPath,
  g: signature,
};

/** Values in the form in which they are received. */
function valueOf(type: SignatureType, variantDepth = 0): fc.Arbitrary<unknown> {
  const inner = (of) => valueOf(of, variantDepth);
  switch (type.kind) {
    case "basic":
      return BASIC_VALUES[type.signature];
    case "variant":
      return (variantDepth < 2 ? singleType : basicCode).chain((content) =>
        valueOf(parseSignature(content)[0], variantDepth + 1).map((value) => new Variant(content, value)),
      );
    case "array":
      return type.signature === "ay"
        ? fc.uint8Array({ maxLength: 100 })
        : fc.array(inner(type.element), { maxLength: 3 });
    case "struct":
      return fc.tuple(...type.fields.map(inner));
    case "dictionary":
      return fc
        .array(fc.tuple(inner(type.key), inner(type.value)), { maxLength: 3 })
        .map((entries) => ("sog".includes(type.key.signature) ? Object.fromEntries(entries) : new Map(entries)));
  }
}

export const endian = fc.constantFrom("little" as const, "big" as const);

export const typedValues = signature.chain((text) =>
  fc.record({ signature: fc.constant(text), body: fc.tuple(...parseSignature(text).map((type) => valueOf(type))) }),
);

const member = fc.stringMatching(/^[A-Za-z_]\w{0,20}$/);
const dottedName = fc.array(member, { minLength: 2, maxLength: 4 }).map((parts) => parts.join("."));
const serial = fc.integer({ min: 1, max: 2 ** 32 - 1 });
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const busName = optional(fc.oneof(dottedName, fc.constant(":1.42")));

const typedHeader = fc.oneof(
  fc.record({ type: fc.constant("method_call"), path: objectPath, member, interface: optional(dottedName) }),
  fc.record({ type: fc.constant("signal"), path: objectPath, member, interface: dottedName }),
  fc.record({ type: fc.constant("method_return"), replySerial: serial }),
  fc.record({ type: fc.constant("error"), replySerial: serial, errorName: dottedName }),
);

const commonHeader = fc.record({
  serial,
  endian,
  destination: busName,
  sender: busName,
  noReply: fc.boolean(),
  noAutoStart: fc.boolean(),
  allowInteractiveAuthorization: fc.boolean(),
});

export const message = fc
  .tuple(typedHeader, commonHeader, typedValues)
  .map((parts) => Object.assign({ unixFds: [] }, ...parts) as Message);
