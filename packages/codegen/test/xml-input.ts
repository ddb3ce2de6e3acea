import { generate } from "@dbus-gen/codegen";
import { readXml } from "../src/read/read-xml.js";

export const TP = 'xmlns:tp="http://telepathy.freedesktop.org/wiki/DbusSpec#extensions-v0"';

export function inInterface(members: string, name = "org.example.Thing") {
  return `<node ${TP}><interface name="${name}">${members}</interface></node>`;
}

export function generateFrom(xml: string | Uint8Array, options = {}) {
  return generate({ inputs: [{ name: "thing.xml", xml }], prettier: { printWidth: 120 }, ...options });
}

/** The module of the first interface, which must generate with no error. */
export async function moduleFrom(xml: string | Uint8Array, options = {}) {
  const { files, diagnostics } = await generateFrom(xml, options);
  if (files.size === 0) throw new Error(JSON.stringify(diagnostics));
  return [...files.values()][0];
}

export function summaries(diagnostics) {
  return diagnostics.map(({ line, column, severity, message }) => `${line}:${column} ${severity}: ${message}`);
}

export function problemsOf(xml: string | Uint8Array, options = {}) {
  return summaries(readXml(xml, { name: "thing.xml", ...options }).diagnostics);
}
