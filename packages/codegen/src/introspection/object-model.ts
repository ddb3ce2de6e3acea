import type { Diagnostic } from "../model/diagnostic.js";
import type {
  Annotation,
  ArgumentModel,
  InterfaceModel,
  MethodModel,
  NodeModel,
  PropertyModel,
  SignalModel,
} from "../model/model.js";
import { readXml } from "../read/read-xml.js";
import { findInterface, findMember, type FoundMember } from "./find-member.js";
import { nodeToXml } from "./to-xml.js";

function annotated({ annotations }: { annotations: readonly Annotation[] }): object {
  return annotations.length > 0 ? { annotations: Object.fromEntries(annotations.map((a) => [a.name, a.value])) } : {};
}

function interfaceToJson(model: InterfaceModel): object {
  const list = (args: readonly ArgumentModel[]): object[] =>
    args.map((arg) => ({ name: arg.name, type: arg.type, ...annotated(arg) }));
  return {
    name: model.name,
    methods: model.methods.map((m) => ({ name: m.name, in: list(m.in), out: list(m.out), ...annotated(m) })),
    properties: model.properties.map((p) => ({ name: p.name, type: p.type, access: p.access, ...annotated(p) })),
    signals: model.signals.map((s) => ({ name: s.name, args: list(s.args), ...annotated(s) })),
    ...annotated(model),
  };
}

/**
 * What an object has. The `find` methods take a wire name (`GetAll`) or a generated one (`getAll`), after all, the end
 * or none of its interface's name. They throw an error that lists the choices when several members fit.
 */
export class ObjectModel implements NodeModel {
  /** A path: relative in a child, and absolute or absent in the root. */
  readonly name: string | undefined;
  readonly interfaces: readonly InterfaceModel[];
  /** Services mostly give no more than the name of each. */
  readonly children: readonly ObjectModel[];

  constructor({ name, interfaces, children }: NodeModel) {
    this.name = name;
    this.interfaces = interfaces;
    this.children = children.map((child) => (child instanceof ObjectModel ? child : new ObjectModel(child)));
  }

  findInterface(name: string): InterfaceModel | undefined {
    return findInterface(this.interfaces, name);
  }

  /** `argumentCount` chooses among overloads, as does a signature after the name: `Open(su)`. */
  findMethod(name: string, argumentCount?: number): FoundMember<MethodModel> | undefined {
    return findMember(this.interfaces, "methods", name, (method) => method.in.length === argumentCount);
  }

  findProperty(name: string): FoundMember<PropertyModel> | undefined {
    return findMember(this.interfaces, "properties", name);
  }

  findSignal(name: string): FoundMember<SignalModel> | undefined {
    return findMember(this.interfaces, "signals", name);
  }

  /** An introspection document with the members, annotations and children. Comments and extensions are left out. */
  toXml(): string {
    return nodeToXml(this);
  }

  /** The same as plain data. */
  toJSON(): object {
    const children = this.children.map((child) => child.toJSON());
    return { name: this.name, interfaces: this.interfaces.map(interfaceToJson), children };
  }
}

/** Reads one document, with no includes. `model` holds what could be read; `name` is what diagnostics call it. */
export function parseXml(
  xml: string | Uint8Array,
  { name = "<xml>" }: { readonly name?: string | undefined } = {},
): { model: ObjectModel; diagnostics: Diagnostic[] } {
  const { node, diagnostics } = readXml(xml, { name });
  return { model: new ObjectModel(node), diagnostics };
}
