import { structuredPatch } from "diff";
import type { Paint } from "../terminal/streams.js";
import { count, escapeLines, showPath } from "../terminal/text.js";
import type { Change } from "./changes.js";

const MAX_LINES = 60;
const MAX_EDITS = 2000;

function differences(before: string, after: string, paint: Paint): string[] {
  if (before.replaceAll("\r\n", "\n") === after.replaceAll("\r\n", "\n")) {
    return ["Only the line endings differ. Set prettier's endOfLine, or eol in .gitattributes."];
  }
  const patch = structuredPatch("", "", before, after, "", "", { context: 2, maxEditLength: MAX_EDITS });
  if (!patch) return [`More than ${MAX_EDITS} lines differ.`];
  const lines = patch.hunks.flatMap((hunk) => [
    paint("cyan", `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
    ...hunk.lines.map((line) => paint(line[0] === "+" ? "green" : line[0] === "-" ? "red" : "dim", escapeLines(line))),
  ]);
  const hidden = lines.length - MAX_LINES;
  return hidden > 0 ? [...lines.slice(0, MAX_LINES), `… and ${count(hidden, "more line")}`] : lines;
}

/** How a file differs from what it should be: `-` lines are on disk, and `+` lines would be written. */
export function describeDrift({ path, before, after }: Change, paint: Paint): string[] {
  const heading = (state: string): string => paint("bold", `${state}: ${escapeLines(showPath(path))}`);
  if (before === undefined) return [heading("missing")];
  if (after === undefined) return [heading("stale")];
  return [heading("differs"), ...differences(before, after, paint)];
}
