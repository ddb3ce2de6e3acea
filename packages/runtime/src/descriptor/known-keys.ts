import { type DBusError, standardError } from "../errors.js";
import { convert } from "../wire/convert.js";
import { getEntry, isMap, isRecord, setEntry } from "../wire/records.js";
import { singleTypeOf } from "../wire/signature.js";
import { uncheckedVariant, Variant } from "../wire/variant.js";
import type { KeySignatures } from "./descriptor.js";

export function mismatch(what: string, actual: string, promised: string): DBusError {
  return standardError(
    "InvalidSignature",
    `${what} has the signature "${actual}", which does not convert to the declared "${promised}"`,
  );
}

/** A variant's value in the type of `signature`. Throws if that would lose something. */
export function unwrap(variant: Variant, signature: string, what: string): unknown {
  if (variant.signature === signature) return variant.value;
  const value = convert(variant.value, singleTypeOf(variant.signature), singleTypeOf(signature));
  if (value === undefined) throw mismatch(what, variant.signature, signature);
  return value;
}

/** A received `a{sv}` with its known keys as plain values. */
export function unwrapKeys(received: unknown, keys: KeySignatures, what: string): Record<string, unknown> {
  const record: Record<string, unknown> = { ...(received as object) };
  for (const [key, variant] of Object.entries(received as Record<string, Variant>)) {
    const signature = getEntry(keys, key);
    // A key of type v is the entry's own variant, not a second one inside it.
    if (signature !== undefined && signature !== "v")
      setEntry(record, key, unwrap(variant, signature, `${what}, key ${key},`));
  }
  return record;
}

/** An `a{sv}` to send, with its known keys in variants. The encoder then checks it all. */
export function wrapKeys(given: unknown, keys: KeySignatures): unknown {
  if (given instanceof Variant || !(isMap(given) || isRecord(given))) return given;
  const entries = isMap(given) ? [...given] : Object.entries(given);
  return new Map(
    entries.map(([key, value]) => {
      const signature = getEntry(keys, key as string) ?? "v";
      const isPlain = signature !== "v" && value !== undefined && !(value instanceof Variant);
      return [key, isPlain ? uncheckedVariant(signature, value) : value];
    }),
  );
}
