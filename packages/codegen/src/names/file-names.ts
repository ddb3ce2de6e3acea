import { Scope } from "./scope.js";

/** Leaves room, within the 255 bytes of a file name, for an extension and a temporary suffix. */
const MAX_LENGTH = 200;

/** File names without their extension, one for each of the sorted interface names. All differ in more than case. */
export function fileStems(interfaceNames: readonly string[]): string[] {
  const scope = new Scope(["index"]);
  return interfaceNames.map((name) => {
    const stem = name
      .slice(0, MAX_LENGTH)
      // TypeScript takes both a.d.ts and a.d.b.ts for declaration files.
      .replace(/\.d(?=\.|$)/g, ".d_")
      // An import with no extension would seem to have one.
      .replace(/\.([cm]?[jt]sx?|json|node|css)$/, "$&_")
      // Windows keeps these names for devices, whatever follows the dot.
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)\./i, "$1_.");
    return stem + scope.claim(stem.toLowerCase()).slice(stem.length);
  });
}
