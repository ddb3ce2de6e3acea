import { stdout } from "../terminal/streams.js";
import { alignColumns } from "../terminal/table.js";
import { escapeControls } from "../terminal/text.js";
import { toJson } from "./to-json.js";
import { resultToText, toText } from "./to-text.js";

const MIN_VALUE_WIDTH = 40;

export function printValue(value: unknown, json = false): void {
  stdout.print(json ? toJson(value) : resultToText(value, stdout.paint, stdout.columns));
}

/** A row for each value: its name, its type and the value itself. */
export function valueRows(values: readonly { name: string; type: string; value: unknown }[], indent = ""): string[] {
  const { paint, columns } = stdout;
  const longest = (field: "name" | "type"): number => values.reduce((most, v) => Math.max(most, v[field].length), 0);
  const width = Math.max(MIN_VALUE_WIDTH, columns - indent.length - longest("name") - longest("type") - 4);
  const rows = values.map((v) => [escapeControls(v.name), paint("dim", v.type), toText(v.value, paint, width)]);
  return alignColumns(rows, indent);
}
