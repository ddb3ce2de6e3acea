import { pascalCase } from "./casing.js";
import { countBy, Scope } from "./scope.js";

/** `Player`, for `org.mpris.MediaPlayer2.Player`; with two segments, `MediaPlayer2Player`. */
export function baseName(interfaceName: string, segments = 1): string {
  return pascalCase(interfaceName.split(".").slice(-segments).join("."));
}

/**
 * Base names that differ across the sorted interface names. Every interface in a clash takes in earlier segments,
 * so none keeps the short name by luck. Names that the user chose stay.
 */
export function distinctBaseNames(interfaceNames: readonly string[], chosen: ReadonlyMap<string, string>): string[] {
  const entries = interfaceNames.map((name) => ({ name, segments: 1, base: chosen.get(name) ?? baseName(name) }));
  for (let grew = true; grew;) {
    grew = false;
    const counts = countBy(entries, ({ base }) => base);
    for (const entry of entries) {
      if (counts.get(entry.base) === 1 || chosen.has(entry.name)) continue;
      if (entry.segments === entry.name.split(".").length) continue;
      entry.base = baseName(entry.name, ++entry.segments);
      grew = true;
    }
  }
  const scope = new Scope(chosen.values());
  return entries.map(({ name, base }) => (chosen.has(name) ? base : scope.claim(base)));
}
