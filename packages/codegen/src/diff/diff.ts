import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { Input, ReadOptions } from "../options.js";
import { readInputs } from "../read/read-inputs.js";
import { type Change, compareConstants, compareInterfaces } from "./compare.js";

export interface DiffOptions extends ReadOptions {
  readonly before: readonly Input[];
  readonly after: readonly Input[];
}

export interface DiffResult {
  /** In order of interface, kind of member and name. Empty after an error. */
  readonly changes: Change[];
  readonly diagnostics: Diagnostic[];
}

/** What changed between two sets of introspection XML. Documentation and the order of members do not count. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  const before = await readInputs(options.before, options);
  const after = await readInputs(options.after, options);
  // Both sides may say the same of an option, or of a file that they share.
  const both = [...before.diagnostics, ...after.diagnostics];
  const diagnostics = [...new Map(both.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
  if (hasErrors(diagnostics)) return { changes: [], diagnostics };
  const changes = [
    ...compareInterfaces(before.interfaces, after.interfaces),
    ...compareConstants(before.sharedTypes, after.sharedTypes),
  ];
  return { changes, diagnostics };
}
