import type { ConstructorDeclarationStructure, MethodDeclarationStructure, OptionalKind } from "ts-morph";
import type { MethodModel, PropertyModel } from "../model/model.js";
import { parameterNames, trailingName } from "../names/parameter-names.js";
import { type EmitContext, NO_MEMBERS, type Statement } from "./context.js";
import { dataLiteral, stringLiteral } from "./literals.js";
import { StructureKind } from "./ts-morph.js";

function accessorType(property: PropertyModel, { imports, typeWriter }: EmitContext): string {
  const input = (): string => typeWriter.slot(property, "input");
  if (property.access === "write") return `${imports.use("WriteonlyProperty")}<${input()}>`;
  const value = typeWriter.slot(property, "received") + (property.optional ? " | undefined" : "");
  const accessor =
    property.access === "read"
      ? `${imports.use("ReadonlyProperty")}<${value}>`
      : `${imports.use("ReadWriteProperty")}<${[...new Set([value, input()])].join(", ")}>`;
  return property.emitsChanged === "false" ? `${imports.use("Unwatchable")}<${accessor}>` : accessor;
}

function propertyNotes({ optional, emitsChanged, access }: PropertyModel): string {
  const notes = [
    optional && "A service may lack this property.",
    emitsChanged === "const" && "It never changes.",
    emitsChanged === "false" && access !== "write" && "Its changes are not announced, so it cannot be watched.",
  ];
  return notes.filter(Boolean).join(" ");
}

function memberTables(context: EmitContext): Statement[] {
  const { members, names, imports, typeWriter, docWriter } = context;
  const properties = [...members.properties].map(([name, property]) => ({
    name,
    isReadonly: true,
    type: accessorType(property, context),
    docs: docWriter.docs(property, {
      notes: [docWriter.foreignConstants(property.namedType), propertyNotes(property)],
    }),
  }));
  const signals = [...members.signals].map(([name, signal]) => ({
    name,
    isReadonly: true,
    type: `${imports.use("Signal")}<${typeWriter.tuple(signal.args, "received")}>`,
    docs: docWriter.docs(signal, { notes: [docWriter.list(signal.args, "Arguments:")], args: [signal.args] }),
  }));
  const tables = [
    { kind: StructureKind.Interface, name: names.properties, properties } as const,
    { kind: StructureKind.Interface, name: names.signals, properties: signals } as const,
  ];
  return tables.filter((table) => table.properties.length > 0);
}

function constructorOf({
  remembered,
  names,
  imports,
  docWriter,
}: EmitContext): OptionalKind<ConstructorDeclarationStructure> {
  const { destination, path, complete } = remembered;
  const defaults = Object.entries({ destination, path }).filter(([, value]) => value !== undefined);
  const options = imports.use("ProxyOptions");
  const args = ["connection", names.descriptor, "options"];
  if (defaults.length > 0) args.push(dataLiteral(Object.fromEntries(defaults)));
  const doc = defaults
    .map(([option, value]) => `The ${option} is \`${value}\``)
    .join(", and ")
    .replace(", and The", ", and the");
  return {
    docs: docWriter.docs({ doc: doc && `${doc}, unless \`options\` gives another.` }),
    parameters: [
      { name: "connection", type: imports.use("Connection") },
      { name: "options", type: path === undefined ? options : `Partial<${options}>`, hasQuestionToken: complete },
    ],
    statements: `super(${args.join(", ")});`,
  };
}

function methodOf(name: string, method: MethodModel, context: EmitContext): OptionalKind<MethodDeclarationStructure> {
  const { imports, typeWriter, docWriter } = context;
  const args = parameterNames(method.in);
  const options = trailingName(args, "options", "callOptions");
  return {
    name,
    docs: docWriter.method(method, "proxy"),
    parameters: [
      ...method.in.map((arg, index) => ({ name: args[index]!, type: typeWriter.slot(arg, "input") })),
      { name: options, type: imports.use("CallOptions"), hasQuestionToken: true },
    ],
    returnType: `Promise<${typeWriter.outcome(method.out, "received")}>`,
    statements: `return ${imports.use("callMethod")}(this, ${stringLiteral(name)}, [${args.join(", ")}], ${options});`,
  };
}

export function proxyDeclarations(context: EmitContext): Statement[] {
  const { model, members, names, imports, docWriter } = context;
  const properties = members.properties.size > 0 ? names.properties : NO_MEMBERS;
  const signals = members.signals.size > 0 ? names.signals : NO_MEMBERS;
  return [
    ...memberTables(context),
    {
      kind: StructureKind.Class,
      isExported: true,
      name: names.proxy,
      docs: docWriter.docs(model, { notes: [`A client of \`${model.name}\`.`], depth: 0 }),
      extends: `${imports.use("InterfaceProxy")}<${properties}, ${signals}>`,
      properties: [{ name: "descriptor", isStatic: true, isReadonly: true, initializer: names.descriptor }],
      ctors: [constructorOf(context)],
      methods: [...members.methods].map(([name, method]) => methodOf(name, method, context)),
    },
  ];
}
