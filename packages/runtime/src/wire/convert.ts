import { isMap } from "./records.js";
import { isStringType, type SignatureType, singleTypeOf } from "./signature.js";
import { uncheckedVariant, type Variant } from "./variant.js";

/**
 * Gives a value that was received as `actual` in the TypeScript type of `promised`,
 * or `undefined` if that would lose something.
 */
export function convert(value: unknown, actual: SignatureType, promised: SignatureType): unknown {
  if (actual.signature === promised.signature) return value;
  if (promised.kind === "variant") return uncheckedVariant(actual.signature, value);
  if (actual.kind === "variant") {
    const variant = value as Variant;
    return convert(variant.value, singleTypeOf(variant.signature), promised);
  }
  if (actual.kind === "basic" && promised.kind === "basic") return convertBasic(value, promised);
  if (actual.kind === "struct" && promised.kind === "struct") {
    return convertSequence(value as unknown[], actual.fields, promised.fields);
  }
  if (actual.kind === "array" && promised.kind === "array") {
    const elements = Array.from(value as Iterable<unknown>, (each) => convert(each, actual.element, promised.element));
    if (elements.includes(undefined)) return undefined;
    if (promised.signature !== "ay") return elements;
    const bytes = Uint8Array.from(elements as number[]);
    return bytes.every((byte, index) => byte === elements[index]) ? bytes : undefined;
  }
  if (actual.kind === "dictionary" && promised.kind === "dictionary") {
    const entries: [unknown, unknown][] = [];
    for (const entry of isMap(value) ? value : Object.entries(value as object)) {
      const converted = convertSequence(entry, [actual.key, actual.value], [promised.key, promised.value]);
      if (!converted) return undefined;
      entries.push(converted as [unknown, unknown]);
    }
    return isStringType(promised.key) ? Object.fromEntries(entries) : new Map(entries);
  }
  return undefined;
}

export function convertSequence(
  values: readonly unknown[],
  actual: readonly SignatureType[],
  promised: readonly SignatureType[],
): unknown[] | undefined {
  if (actual.length !== promised.length) return undefined;
  const converted = values.map((value, index) => convert(value, actual[index]!, promised[index]!));
  return converted.includes(undefined) ? undefined : converted;
}

function convertBasic(value: unknown, promised: SignatureType): unknown {
  if (typeof value === "string") return isStringType(promised) ? value : undefined;
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  if ("xt".includes(promised.signature)) {
    return typeof value === "bigint" || Number.isInteger(value) ? BigInt(value) : undefined;
  }
  if (!"ynqiud".includes(promised.signature)) return undefined;
  return typeof value === "number" || Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
}
