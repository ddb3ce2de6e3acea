import { type Arguments, compileInterface, type CompiledProperty } from "./compiled.js";
import type { InterfaceDescriptor } from "./descriptor.js";

const DOCTYPE =
  '<!DOCTYPE node PUBLIC "-//freedesktop//DTD D-BUS Object Introspection 1.0//EN"\n' +
  ' "http://www.freedesktop.org/standards/dbus/1.0/introspect.dtd">';

/** The introspection document of an object that has these interfaces. */
export function toXml(...descriptors: readonly InterfaceDescriptor[]): string {
  return nodeXml(descriptors, []);
}

/** @internal */
export function nodeXml(descriptors: readonly InterfaceDescriptor[], children: readonly string[]): string {
  const lines = [...descriptors.flatMap(interfaceLines), ...children.flatMap((name) => element("node", { name }))];
  // Some readers take `<node/>` for a child that was not expanded.
  return [DOCTYPE, "<node>", ...lines.map((line) => `  ${line}`), "</node>", ""].join("\n");
}

function element(tag: string, attributes: Record<string, string | undefined>, children: string[] = []): string[] {
  let start = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${name}="${value.replace(/[&<>"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`)}"`;
  }
  return children.length === 0 ? [`${start}/>`] : [`${start}>`, ...children.map((line) => `  ${line}`), `</${tag}>`];
}

function annotation(name: string, value: string | boolean | undefined): string[] {
  return value ? element("annotation", { name, value: String(value) }) : [];
}

function deprecation({ deprecated }: { readonly deprecated?: boolean }): string[] {
  return annotation("org.freedesktop.DBus.Deprecated", deprecated);
}

function argumentLines({ list }: Arguments, direction?: string): string[] {
  return list.flatMap(({ name, type }) => element("arg", { name, type, direction }));
}

function propertyLines(property: CompiledProperty): string[] {
  const { name, type, access, emitsChanged, optional } = property;
  return element("property", { name, type, access }, [
    ...annotation("org.freedesktop.DBus.Property.EmitsChangedSignal", emitsChanged !== "true" && emitsChanged),
    ...annotation("org.mpris.MediaPlayer2.property.optional", optional),
    ...deprecation(property),
  ]);
}

function interfaceLines(descriptor: InterfaceDescriptor): string[] {
  const { name, methods, signals, properties } = compileInterface(descriptor);
  return element("interface", { name }, [
    ...deprecation(descriptor),
    ...[...methods.values()].flatMap((method) =>
      element("method", { name: method.name }, [
        ...argumentLines(method.in, "in"),
        ...argumentLines(method.out, "out"),
        ...annotation("org.freedesktop.DBus.Method.NoReply", method.noReply),
        ...deprecation(method),
      ]),
    ),
    ...[...signals.values()].flatMap((signal) =>
      element("signal", { name: signal.name }, [...argumentLines(signal.args), ...deprecation(signal)]),
    ),
    ...properties.flatMap(propertyLines),
  ]);
}
