import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";
import type { Statement } from "./context.js";

// An import would first scan its CommonJS for the names that it exports.
const library = createRequire(import.meta.url)("ts-morph") as typeof TsMorph;

export const { StructureKind, VariableDeclarationKind, Writers } = library;

const project = new library.Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
const PRINTED = new Error("The last statement is printed");

/**
 * The text of statements. ts-morph prints them only on its way to parsing them, which takes longer and which prettier
 * does anyway, so a last statement takes the text and stops it there.
 */
export function print(statements: readonly Statement[]): string {
  let text = "";
  const spaced = statements.flatMap((statement): Statement[] => [statement, (writer) => writer.blankLineIfLastNot()]);
  const last: Statement = (writer) => {
    text = writer.toString();
    throw PRINTED;
  };
  try {
    project.createSourceFile("module.ts", { statements: [...spaced, last] });
  } catch (cause) {
    if (cause !== PRINTED) throw cause;
  }
  return text;
}
