import { isIdentifier } from "../names/casing.js";

/** Only printable ASCII is left as it is, so that no text can hide or reorder the code around it. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}

/** Plain data as an expression. The outer `levels` of objects have one entry on each line. */
export function dataLiteral(value: unknown, levels = 0): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => dataLiteral(item)).join(", ")}]`;
  const entries = Object.entries(value).map(([key, item]) => {
    // Unless it is computed, this key sets the prototype.
    const written = key === "__proto__" ? '["__proto__"]' : propertyKey(key);
    return `${written}: ${dataLiteral(item, levels - 1)}`;
  });
  return `{${levels > 0 ? "\n" : " "}${entries.join(", ")} }`;
}
