import { STANDARD_INTERFACES } from "../model/model.js";
import type { ReadOptions } from "../options.js";

/** Whether a name fits a pattern, in which `*` is any text. */
export function matches(pattern: string, name: string): boolean {
  const [first, ...parts] = pattern.split("*") as [string, ...string[]];
  const last = parts.pop();
  if (last === undefined) return name === pattern;
  let from = first.length;
  for (const part of parts) {
    const at = name.indexOf(part, from);
    if (at === -1) return false;
    from = at + part.length;
  }
  return name.startsWith(first) && name.endsWith(last) && from <= name.length - last.length;
}

export function isSelected(name: string, { include, exclude = [] }: ReadOptions): boolean {
  if (exclude.some((pattern) => matches(pattern, name))) return false;
  if (STANDARD_INTERFACES.includes(name)) return include?.includes(name) ?? false;
  return !include?.length || include.some((pattern) => matches(pattern, name));
}
