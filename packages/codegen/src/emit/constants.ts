import type { WriterFunction } from "ts-morph";
import type { ConstantModel, EnumModel, InterfaceModel } from "../model/model.js";
import { compareText, pascalCase } from "../names/casing.js";
import { distinctBaseNames } from "../names/base-names.js";
import { Scope } from "../names/scope.js";
import type { EmitContext, Statement } from "./context.js";
import { dataLiteral, propertyKey } from "./literals.js";
import { StructureKind, VariableDeclarationKind, Writers } from "./ts-morph.js";
import { type Direction, primitiveOf } from "./type-writer.js";

export function exportedConstant(name: string, initializer: string | WriterFunction, docs: string[]): Statement {
  const declarationKind = VariableDeclarationKind.Const;
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind,
    docs,
    declarations: [{ name, initializer }],
  };
}

/** ts-morph has no structure for the documentation of an object literal's entries. */
function constantObject(constants: readonly ConstantModel[], { docWriter }: EmitContext): string {
  const entries = constants.map(({ name, value, doc }) => {
    const comments = docWriter
      .docs({ doc })
      .map((text) => (text.startsWith("\n") ? `/**${text.replaceAll("\n", "\n * ")}\n */\n` : `/** ${text} */\n`));
    return `${comments.join("")}${name}: ${dataLiteral(value)},\n`;
  });
  return `{\n${entries.join("")}} as const`;
}

function enumDeclarations(type: EnumModel, name: string, context: EmitContext): Statement[] {
  const scope = new Scope();
  const constants = type.values.map((constant) => ({ ...constant, name: scope.claim(pascalCase(constant.name)) }));
  const primitive = primitiveOf(type.type);
  const isEnum = type.kind === "enum";
  const typeDoc = isEnum
    ? `One of {@link ${type.name}}, or a value that a newer service adds.`
    : `Any of {@link ${type.name}}, joined with \`|\`.`;
  return [
    exportedConstant(name, constantObject(constants, context), context.docWriter.docs(type, { depth: 0 })),
    {
      kind: StructureKind.TypeAlias,
      isExported: true,
      name,
      // The intersection admits any value, yet keeps editors suggesting the known ones.
      type: isEnum ? `(typeof ${name})[keyof typeof ${name}] | (${primitive} & {})` : primitive,
      docs: context.docWriter.docs({ doc: typeDoc }, { depth: 0 }),
    },
  ];
}

export function namedTypeDeclarations(context: EmitContext): Statement[] {
  return [...context.names.types].flatMap(([type, name]): Statement[] => {
    if ("values" in type) return enumDeclarations(type, name, context);
    const docs = context.docWriter.docs(type, { notes: [context.docWriter.list(type.fields, "Elements:")], depth: 0 });
    return [
      {
        kind: StructureKind.TypeAlias,
        isExported: true,
        name,
        docs,
        type: context.typeWriter.tuple(type.fields, "received"),
      },
    ];
  });
}

export function errorNamesOf(model: InterfaceModel): string[] {
  return [...new Set(model.methods.flatMap((method) => method.errors.map(({ name }) => name)))].sort(compareText);
}

export function errorDeclarations(context: EmitContext): Statement[] {
  const errorNames = errorNamesOf(context.model);
  if (errorNames.length === 0) return [];
  const constants = distinctBaseNames(errorNames, new Map()).map((name, index) => ({
    name,
    value: errorNames[index]!,
  }));
  const doc = `The errors that methods of \`${context.model.name}\` are documented to give, as in \`DBusError.errorName\`.`;
  const docs = context.docWriter.docs({ doc }, { depth: 0 });
  return [exportedConstant(context.names.errors, constantObject(constants, context), docs)];
}

/** These are aliases, since a value of an interface type cannot be passed where any key is allowed. */
export function keyDeclarations({ names, typeWriter, docWriter }: EmitContext): Statement[] {
  return [...names.keys].flatMap(([{ keys = [] }, { place, received, input }]) => {
    const declaration = (name: string, direction: Direction, use: string): Statement => ({
      kind: StructureKind.TypeAlias,
      isExported: true,
      name,
      docs: docWriter.docs({ doc: `The known keys of \`${place}\`${use}.` }, { depth: 0 }),
      type: Writers.objectType({
        properties: keys.map((key) => ({
          name: propertyKey(key.name),
          hasQuestionToken: true,
          type: typeWriter.signature(key.type, direction),
          docs: docWriter.docs(key),
        })),
      }),
    });
    if (!input) return [declaration(received, "received", "")];
    return [
      declaration(received, "received", ", as they are received"),
      declaration(input, "input", ", as they may be sent"),
    ];
  });
}
