import { stripVTControlCharacters } from "node:util";

/** The columns that painted text takes. Aligned cells hold D-Bus names, which are ASCII. */
export function widthOf(text: string): number {
  return stripVTControlCharacters(text).length;
}

/** Lines in which the cells of each column start at the same place. The last cell may have several lines. */
export function alignColumns(rows: readonly (readonly string[])[], indent = ""): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.slice(0, -1).forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  }
  return rows.map((row) => {
    const padded = row.slice(0, -1).map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - widthOf(cell) + 2));
    const start = indent + padded.join("");
    return (start + (row.at(-1) ?? "").replaceAll("\n", `\n${" ".repeat(widthOf(start))}`)).trimEnd();
  });
}
