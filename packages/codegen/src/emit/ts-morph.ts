import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";

// An import would first scan its 10 MB of CommonJS for the names that it exports.
export const { Project, StructureKind, VariableDeclarationKind, Writers } = createRequire(import.meta.url)(
  "ts-morph",
) as typeof TsMorph;
