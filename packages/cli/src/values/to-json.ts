import { UnixFd, Variant } from "@dbus-gen/runtime/wire";
import { escapeLines } from "../terminal/text.js";

function replacer(_key: string, value: unknown): unknown {
  // Most JSON readers would round a 64-bit number, and none has a way to spell NaN.
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  if (value instanceof Uint8Array) return [...value];
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Variant) return { signature: (value as Variant).signature, value: value.value };
  return value instanceof UnixFd ? value.fd : value;
}

/** JSON that loses nothing, is safe on a terminal, and that `call` and `set` read back. */
export function toJson(value: unknown, indent = 2): string {
  return escapeLines(JSON.stringify(value, replacer, indent));
}
