import { quote, standardError } from "../errors.js";
import { MAX_SIGNATURE_DEPTH, MAX_SIGNATURE_LENGTH } from "./limits.js";
import { memoize } from "./memoize.js";

export type BasicCode = "y" | "b" | "n" | "q" | "i" | "u" | "x" | "t" | "d" | "s" | "o" | "g" | "h";

export interface BasicType {
  readonly kind: "basic";
  readonly signature: BasicCode;
}

/** One complete type. `signature` is its own text. */
export type SignatureType =
  | BasicType
  | { readonly kind: "variant"; readonly signature: "v" }
  | { readonly kind: "array"; readonly signature: string; readonly element: SignatureType }
  | { readonly kind: "dictionary"; readonly signature: string; readonly key: BasicType; readonly value: SignatureType }
  | { readonly kind: "struct"; readonly signature: string; readonly fields: readonly SignatureType[] };

/** The complete types of a signature. Throws a `DBusError` that says what is wrong with an invalid one. */
export function parseSignature(signature: string): readonly SignatureType[] {
  let position = 0;

  function fail(problem: string): never {
    throw standardError("InvalidSignature", `Invalid signature ${quote(String(signature))}: ${problem}`);
  }

  function dictionary(start: number, arrays: number, structs: number): SignatureType {
    position++;
    const key = next(arrays, structs);
    if (key.kind !== "basic") fail(`a dictionary's key must be a basic type, not ${key.signature}`);
    const value = signature[position] === "}" ? undefined : next(arrays, structs);
    if (!value || signature[position++] !== "}") fail("a dictionary needs one key, one value and then }");
    return { kind: "dictionary", signature: signature.slice(start, position), key, value };
  }

  function next(arrays: number, structs: number): SignatureType {
    const start = position;
    const code = signature[position++];
    if (code === undefined) fail("it ends in the middle of a type");
    if ("ybnqiuxtdsogh".includes(code)) return { kind: "basic", signature: code as BasicCode };
    if (code === "v") return { kind: "variant", signature: code };
    if (code === "a") {
      if (arrays === MAX_SIGNATURE_DEPTH) fail(`arrays nest more than ${MAX_SIGNATURE_DEPTH} deep`);
      if (signature[position] === "{") return dictionary(start, arrays + 1, structs);
      const element = next(arrays + 1, structs);
      return { kind: "array", signature: signature.slice(start, position), element };
    }
    if (code !== "(") fail(code === "{" ? "{ must follow a" : `unexpected ${quote(code)} at offset ${start}`);
    if (structs === MAX_SIGNATURE_DEPTH) fail(`structs nest more than ${MAX_SIGNATURE_DEPTH} deep`);
    const fields: SignatureType[] = [];
    while (signature[position] !== ")") fields.push(next(arrays, structs + 1));
    if (fields.length === 0) fail("a struct cannot be empty");
    return { kind: "struct", signature: signature.slice(start, ++position), fields };
  }

  if (typeof signature !== "string") fail("it is not a string");
  if (signature.length > MAX_SIGNATURE_LENGTH) fail(`it is longer than ${MAX_SIGNATURE_LENGTH} characters`);
  const types: SignatureType[] = [];
  while (position < signature.length) types.push(next(0, 0));
  return types;
}

export function isValidSignature(signature: string): boolean {
  try {
    typesOf(signature);
    return true;
  } catch {
    return false;
  }
}

export const typesOf = /* @__PURE__ */ memoize(parseSignature);

/** The type of a signature that must hold exactly one, as a variant's or a property's does. */
export function singleTypeOf(signature: string): SignatureType {
  const types = typesOf(signature);
  if (types.length === 1) return types[0]!;
  throw standardError("InvalidSignature", `Invalid signature ${quote(signature)}: it must be one complete type`);
}

export function alignmentOf({ signature }: SignatureType): number {
  const code = signature[0]!;
  return "ygv".includes(code) ? 1 : "nq".includes(code) ? 2 : "xtd(".includes(code) ? 8 : 4;
}

export function isStringType({ signature }: SignatureType): boolean {
  return signature === "s" || signature === "o" || signature === "g";
}

/** As in libdbus, an array of such values does not count towards the depth of nesting. */
export function isFixedType(type: SignatureType): boolean {
  return type.kind === "basic" && !isStringType(type);
}
