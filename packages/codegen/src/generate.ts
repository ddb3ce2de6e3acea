import { stripVTControlCharacters } from "node:util";
import type { EmitOptions } from "./emit/modules.js";
import type { Formatter } from "./format.js";
import { type Diagnostic, error, hasErrors, quoted, warning } from "./model/diagnostic.js";
import type { GenerateOptions, GenerateResult } from "./options.js";
import { plan } from "./plan.js";
import { readInputs } from "./read/read-inputs.js";

/** Comments are hard to read past this width, however wide the code may be. */
const MAX_COMMENT_WIDTH = 120;

function emitOptionsOf(options: GenerateOptions, diagnostics: Diagnostic[]): EmitOptions {
  const { runtime = "@dbus-gen/runtime", importExtension = ".js", singleModule = false, prettier } = options;
  if (!/^[^\p{C}\\"']+$/u.test(runtime)) {
    diagnostics.push(error(`The runtime ${quoted(runtime)} is not a module specifier, such as "@dbus-gen/runtime"`));
  }
  if (![".js", ".ts", ""].includes(importExtension)) {
    diagnostics.push(error(`The import extension must be ".js", ".ts" or "", and not ${quoted(importExtension)}`));
  }
  const printWidth = Math.min(Number(prettier?.printWidth ?? 80), MAX_COMMENT_WIDTH);
  return { runtime, importExtension, singleModule, printWidth };
}

async function formatterOf(options: GenerateOptions, diagnostics: Diagnostic[]): Promise<Formatter | undefined> {
  const { createFormatter } = await import("./format.js");
  return createFormatter(options.prettier ?? {}).catch((cause: Error) => {
    diagnostics.push(error(`Prettier refuses its options: ${stripVTControlCharacters(cause.message)}`));
    return undefined;
  });
}

/** Turns introspection XML into TypeScript modules. It writes nothing, and reports bad input in `diagnostics`. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const input = await readInputs(options.inputs, options);
  const { diagnostics, inputFiles } = input;
  const plans = plan(input, options, diagnostics);
  const emitOptions = emitOptionsOf(options, diagnostics);
  const files = new Map<string, string>();
  const format = hasErrors(diagnostics) ? undefined : await formatterOf(options, diagnostics);
  if (!format) return { files, diagnostics, inputFiles };

  if (plans.length === 0) diagnostics.push(warning("There is no interface to generate"));
  const { emitFiles } = await import("./emit/modules.js");
  for (const [name, parts] of emitFiles(plans, emitOptions)) files.set(name, await format(parts));
  return { files, diagnostics, inputFiles };
}
