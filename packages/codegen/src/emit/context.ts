import type { StatementStructures, WriterFunction } from "ts-morph";
import type { InterfacePlan } from "../plan.js";
import type { DocWriter } from "./doc-writer.js";
import type { Imports } from "./imports.js";
import type { TypeWriter } from "./type-writer.js";

export type Statement = StatementStructures | WriterFunction | string;

/** What the declarations of one interface are written with. */
export interface EmitContext extends InterfacePlan {
  readonly imports: Imports;
  readonly typeWriter: TypeWriter;
  readonly docWriter: DocWriter;
}

/** An object type with no members, which linters accept where they refuse `{}`. */
export const NO_MEMBERS = "Record<never, never>";
