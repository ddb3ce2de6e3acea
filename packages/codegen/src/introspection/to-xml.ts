import type { Annotation, ArgumentModel, InterfaceModel, NodeModel } from "../model/model.js";

const DOCTYPE = `<!DOCTYPE node PUBLIC "-//freedesktop//DTD D-BUS Object Introspection 1.0//EN"
 "http://www.freedesktop.org/standards/dbus/1.0/introspect.dtd">`;

const ENTITIES: Partial<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Controls become references, which keeps line breaks in a value and makes the text safe on a terminal. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Bidi_Control}]/gu, (character) => {
    const illegal = character < " " && !"\t\n\r".includes(character);
    return ENTITIES[character] ?? (illegal ? "\uFFFD" : `&#${character.charCodeAt(0)};`);
  });
}

function element(name: string, attributes: Record<string, string | undefined>, content: string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escape(value)}"`,
  );
  const start = `<${name}${pairs.join("")}`;
  return content.length === 0 ? [`${start}/>`] : [`${start}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

function annotationsOf({ annotations }: { annotations: readonly Annotation[] }): string[] {
  return annotations.flatMap(({ name, value }) => element("annotation", { name, value }));
}

function argumentsOf(args: readonly ArgumentModel[], direction?: string): string[] {
  return args.flatMap((arg) => element("arg", { name: arg.name, type: arg.type, direction }, annotationsOf(arg)));
}

function interfaceOf(model: InterfaceModel): string[] {
  return element("interface", { name: model.name }, [
    ...annotationsOf(model),
    ...model.methods.flatMap((method) =>
      element("method", { name: method.name }, [
        ...annotationsOf(method),
        ...argumentsOf(method.in, "in"),
        ...argumentsOf(method.out, "out"),
      ]),
    ),
    ...model.properties.flatMap((property) =>
      element(
        "property",
        { name: property.name, type: property.type, access: property.access },
        annotationsOf(property),
      ),
    ),
    ...model.signals.flatMap((signal) =>
      element("signal", { name: signal.name }, [...annotationsOf(signal), ...argumentsOf(signal.args)]),
    ),
  ]);
}

function nodeOf({ name, interfaces, children }: NodeModel): string[] {
  return element("node", { name }, [...interfaces.flatMap(interfaceOf), ...children.flatMap(nodeOf)]);
}

export function nodeToXml(node: NodeModel): string {
  return `${DOCTYPE}\n${nodeOf(node).join("\n")}\n`;
}
