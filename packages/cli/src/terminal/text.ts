import { isAbsolute, relative } from "node:path";

// Controls can move the cursor or retitle the window; the rest break lines or reorder what is shown.
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Partial<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text of unknown origin, made safe to print on one line. The escapes are JSON's. */
export function escapeControls(text: string): string {
  return text.replace(
    UNSAFE,
    (control) => SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The same, for text that may keep its line feeds and tabs. */
export function escapeLines(text: string): string {
  return text.replace(/[^\n\t]+/g, escapeControls);
}

/** A JSON string that is also safe on a terminal. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(text));
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** A path as the user would type it from the working folder. */
export function showPath(path: string): string {
  if (!isAbsolute(path)) return path;
  const nearby = relative(process.cwd(), path) || ".";
  return nearby.length <= path.length ? nearby : path;
}
