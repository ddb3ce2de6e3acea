import { type Diagnostic, error, quoted, warning } from "../model/diagnostic.js";
import { type InterfaceModel, type MethodModel, type PropertyModel, type SignalModel } from "../model/model.js";
import { signatureOf } from "../model/model.js";
import { camelCase, compareText, isIdentifier } from "./casing.js";
import { Scope } from "./scope.js";

export type MemberKind = "methods" | "properties" | "signals";
export type MemberModel = MethodModel | PropertyModel | SignalModel;

/** For each kind of member, TypeScript names by wire name. */
export type MemberRenames = { readonly [Kind in MemberKind]?: Readonly<Record<string, string>> | undefined };

/** The members of an interface by their TypeScript names, in document order. */
export interface NamedMembers {
  readonly methods: ReadonlyMap<string, MethodModel>;
  readonly properties: ReadonlyMap<string, PropertyModel>;
  readonly signals: ReadonlyMap<string, SignalModel>;
}

export const SINGULAR = { methods: "method", properties: "property", signals: "signal" } as const;

// Spelled out, so that names do not depend on the engine that runs the generator.
const TAKEN_IN_ANY_OBJECT = new Set([
  ...["then", "constructor", "hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable", "toLocaleString", "toString"],
  ...["valueOf", "__proto__", "__defineGetter__", "__defineSetter__", "__lookupGetter__", "__lookupSetter__"],
]);

function isTaken(name: string, kind: MemberKind): boolean {
  return TAKEN_IN_ANY_OBJECT.has(name) || (kind === "methods" && (name === "properties" || name === "signals"));
}

/** All that a member's wire format depends on: `su -> b` for a method, and `u read` for a property. */
export function shapeOf(member: MemberModel): string {
  if ("access" in member) return `${member.type} ${member.access}`;
  return "args" in member ? signatureOf(member.args) : `${signatureOf(member.in)} -> ${signatureOf(member.out)}`;
}

function nameKind<M extends MemberModel>(
  model: InterfaceModel,
  kind: MemberKind,
  members: readonly M[],
  renames: MemberRenames,
  diagnostics: Diagnostic[],
): Map<string, M> {
  const chosen = new Map(Object.entries(renames[kind] ?? {}));
  const wireNames = new Set(members.map((member) => member.name));
  for (const [wireName, name] of chosen) {
    const subject = `Cannot rename ${SINGULAR[kind]} ${quoted(wireName)} of ${model.name}`;
    if (!wireNames.has(wireName)) diagnostics.push(error(`${subject}: it has no such ${SINGULAR[kind]}`));
    else if (!isIdentifier(name)) diagnostics.push(error(`${subject}: ${quoted(name)} is not an identifier`));
    else if (isTaken(name, kind)) diagnostics.push(error(`${subject}: the name ${quoted(name)} is reserved`));
  }

  const names = new Map<M, string>();
  const scope = new Scope();
  const sorted = members.toSorted((a, b) => compareText(a.name, b.name) || compareText(shapeOf(a), shapeOf(b)));
  for (const member of sorted) {
    const base = chosen.get(member.name) ?? camelCase(member.name);
    const wanted = isTaken(base, kind) ? `${base}_` : base;
    const name = scope.claim(wanted, base);
    if (name !== wanted) {
      const subject = `${quoted(member.name)} (${shapeOf(member).trim()}) of ${model.name}`;
      const message = `The ${SINGULAR[kind]} ${subject} is named ${name}, since another is named ${wanted}`;
      diagnostics.push(warning(message, member.location));
    }
    names.set(member, name);
  }
  return new Map(members.map((member) => [names.get(member)!, member]));
}

/** Gives each member its TypeScript name. No name depends on document order. */
export function nameMembers(
  model: InterfaceModel,
  renames: MemberRenames = {},
  diagnostics: Diagnostic[] = [],
): NamedMembers {
  return {
    methods: nameKind(model, "methods", model.methods, renames, diagnostics),
    properties: nameKind(model, "properties", model.properties, renames, diagnostics),
    signals: nameKind(model, "signals", model.signals, renames, diagnostics),
  };
}
