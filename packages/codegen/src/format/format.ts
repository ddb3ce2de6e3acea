import type { Options } from "prettier";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

export async function formatParts(parts: readonly string[], settings: Options): Promise<string> {
  const options = { ...settings, parser: "babel-ts", plugins: [babel, estree] } as Options;
  const formatted: string[] = [];
  for (const part of parts) formatted.push(await format(part, options));
  return formatted.join(/\r?\n$|\r$/.exec(formatted[0]!.slice(-2))![0]);
}
