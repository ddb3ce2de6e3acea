import { hasErrors, warning } from "./model/diagnostic.js";
import type { GenerateOptions, GenerateResult } from "./options.js";
import { plan } from "./plan.js";
import { readInputs } from "./read/read-inputs.js";

/** Turns introspection XML into TypeScript modules. It writes nothing, and reports bad input in `diagnostics`. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const input = await readInputs(options.inputs, options);
  const { diagnostics, inputFiles } = input;
  const plans = plan(input, options, diagnostics);
  const files = new Map<string, string>();
  if (hasErrors(diagnostics)) return { files, diagnostics, inputFiles };
  if (plans.length === 0) diagnostics.push(warning("There is no interface to generate"));

  const { emitFiles } = await import("./emit/modules.js");
  const { formatParts } = await import("./format/format.js");
  const emitted = emitFiles(plans, {
    runtime: options.runtime ?? "@dbus-gen/runtime",
    importExtension: options.importExtension ?? ".js",
    singleModule: options.singleModule ?? false,
    printWidth: Math.min(Number(options.prettier?.printWidth ?? 80), 120),
  });
  for (const [name, parts] of emitted) files.set(name, await formatParts(parts, options.prettier ?? {}));
  return { files, diagnostics, inputFiles };
}
