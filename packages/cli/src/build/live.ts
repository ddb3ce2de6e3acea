import type { XmlSource } from "@dbus-gen/codegen";
import type { WalkResult } from "@dbus-gen/codegen/introspection";
import { withBus } from "../bus/connect.js";
import { checkPlace, findObjects, ownInterfaces } from "../bus/objects.js";
import type { Flags } from "../commands/command.js";
import type { ObjectConfig } from "../config/config.js";
import { Failure } from "../failure.js";
import { reportDiagnostics } from "../terminal/diagnostics.js";
import { listed } from "../terminal/suggest.js";

export async function readLive(config: ObjectConfig, flags: Flags): Promise<WalkResult> {
  checkPlace(config.destination, config.path);
  const result = await withBus(flags, (session) => findObjects(session, config), config.bus ?? "session");
  reportDiagnostics(result.diagnostics);
  return result;
}

export async function liveSources(
  config: ObjectConfig,
  flags: Flags,
  include?: readonly string[],
): Promise<XmlSource[]> {
  const { objects } = await readLive(config, flags);
  if (!include && objects.every(({ model }) => ownInterfaces(model).length === 0)) {
    const { path, children } = objects[0]!;
    const advice =
      children.length > 0 && !config.recursive ? `Try --recursive, or ${listed(children)}.` : "Try another path.";
    throw new Failure(`${config.destination} has only the standard interfaces at ${path}. ${advice}`);
  }
  // Two objects of a kind show that its proxy has no one path to remember. The rest would add only time.
  const seen = new Map<string, number>();
  return objects
    .filter(({ xml }) => xml.trim() !== "" && seen.set(xml, (seen.get(xml) ?? 0) + 1).get(xml)! <= 2)
    .map(({ destination, path, xml }) => ({ name: `${destination}${path}`, xml, live: { destination, path } }));
}
