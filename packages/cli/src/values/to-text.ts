import { UnixFd, Variant } from "@dbus-gen/runtime/wire";
import type { Paint } from "../terminal/streams.js";
import { widthOf } from "../terminal/table.js";
import { escapeLines, quote } from "../terminal/text.js";

function group(open: string, items: string[], close: string, width: number, fill: boolean): string {
  const length = items.reduce((sum, item) => sum + widthOf(item) + 2, 0);
  if (items.length === 0 || (length <= width && !items.some((item) => item.includes("\n")))) {
    return open + items.join(", ") + close;
  }
  const lines: string[] = [];
  let room = 0;
  for (const item of items) {
    const needed = widthOf(item) + 2;
    const joins = fill && needed <= room;
    lines.push(joins ? `${lines.pop()}, ${item}` : item);
    room = (joins ? room : width - 2) - needed;
  }
  return `${open}\n  ${lines.join(",\n").replaceAll("\n", "\n  ")}\n${close}`;
}

/** Bytes that are printable ASCII, perhaps with a C string's terminator, as SSIDs and file names mostly are. */
function asAscii(bytes: Uint8Array): string | undefined {
  const text = Buffer.from(bytes).toString("latin1");
  return /^[ -~]{2,}\0?$/.test(text) ? text : undefined;
}

/** A value for people to read: like JSON, with each variant's type before it, and broken into lines to fit `width`. */
export function toText(value: unknown, paint: Paint, width: number): string {
  const inner = (item: unknown): string => toText(item, paint, width - 2);
  if (typeof value === "string") return paint("green", quote(value));
  if (typeof value !== "object") return paint("yellow", `${value as number | bigint | boolean}`);
  if (value instanceof UnixFd) return paint("magenta", `fd ${value.fd}`);
  if (value instanceof Variant) return `${paint("dim", `<${value.signature}>`)} ${inner(value.value)}`;
  if (value instanceof Uint8Array) {
    const text = asAscii(value);
    return text === undefined ? group("[", Array.from(value, inner), "]", width, true) : `b${inner(text)}`;
  }
  if (Array.isArray(value)) {
    const numeric = value.every((item) => typeof item === "number" || typeof item === "bigint");
    return group("[", value.map(inner), "]", width, numeric);
  }
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value!);
  const items = entries.map(([key, entry]) => {
    const label = paint("cyan", typeof key === "string" ? quote(key) : String(key));
    return `${label}: ${inner(entry)}`;
  });
  return group("{", items, "}", width, false);
}

/** A command's whole result. A string stands bare, for use in `$(…)`. */
export function resultToText(value: unknown, paint: Paint, width: number): string {
  if (value instanceof Variant) return resultToText(value.value, paint, width);
  return typeof value === "string" ? escapeLines(value).replace(/\n$/, "") : toText(value, paint, width);
}
