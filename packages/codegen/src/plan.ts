import { isBusName } from "@dbus-gen/runtime/wire";
import { withKnownKeys } from "./keys/known-keys.js";
import { type Diagnostic, error, quoted, warning } from "./model/diagnostic.js";
import type { InterfaceModel, NamedTypeModel } from "./model/model.js";
import { assignTypes, type TypeLookup } from "./model/named-types.js";
import { baseName, distinctBaseNames } from "./names/base-names.js";
import { isIdentifier } from "./names/casing.js";
import { type DeclarationNames, nameDeclarations } from "./names/declaration-names.js";
import { fileStems } from "./names/file-names.js";
import { type NamedMembers, nameMembers } from "./names/member-names.js";
import type { GenerateOptions, InterfaceRename } from "./options.js";
import type { LiveObject, ReadInputsResult } from "./read/read-inputs.js";
import { matches } from "./read/select.js";

/** What a proxy knows of where its object is. */
export interface Remembered {
  readonly destination: string | undefined;
  readonly path: string | undefined;
  /** The user need say nothing more. */
  readonly complete: boolean;
}

/** Every decision about one interface, ready to be emitted. */
export interface InterfacePlan {
  readonly model: InterfaceModel;
  readonly members: NamedMembers;
  /** The named types that it declares. */
  readonly types: readonly NamedTypeModel[];
  readonly findType: TypeLookup;
  readonly remembered: Remembered;
  readonly fileStem: string;
  /** In the module that declares them. */
  readonly names: DeclarationNames;
  /** In `index.ts`. */
  readonly indexNames: DeclarationNames;
}

function remember(objects: readonly LiveObject[]): Remembered {
  const destinations = [...new Set(objects.map((object) => object.destination))];
  const paths = [...new Set(objects.map((object) => object.path))];
  const only = destinations.length === 1 ? destinations[0] : undefined;
  // A unique name dies with its connection.
  const destination = only !== undefined && isBusName(only) && !only.startsWith(":") ? only : undefined;
  const path = paths.length === 1 ? paths[0] : undefined;
  return { destination, path, complete: path !== undefined && destinations.length === 1 && destination === only };
}

function chosenBases(renames: ReadonlyMap<string, InterfaceRename>, diagnostics: Diagnostic[]): Map<string, string> {
  const owners = new Map<string, string>();
  for (const [interfaceName, { name }] of renames) {
    if (name === undefined) continue;
    const subject = `Cannot rename ${interfaceName} to ${quoted(name)}`;
    if (!isIdentifier(name)) diagnostics.push(error(`${subject}: that is not an identifier`));
    else if (owners.has(name)) diagnostics.push(error(`${subject}: ${owners.get(name)} is given that name too`));
    else owners.set(name, interfaceName);
  }
  return new Map([...owners].map(([name, interfaceName]) => [interfaceName, name]));
}

/** Applies the options to what was read, and settles every name. */
export function plan(input: ReadInputsResult, options: GenerateOptions, diagnostics: Diagnostic[]): InterfacePlan[] {
  const interfaceNames = input.interfaces.map(({ name }) => name);
  const present = new Set(interfaceNames);
  const settingsOf = <T>(option: string, settings: Readonly<Record<string, T>> = {}): [string, T][] =>
    Object.entries(settings).filter(([name]) => {
      if (!present.has(name)) diagnostics.push(warning(`${option} names ${quoted(name)}, which is not generated`));
      return present.has(name);
    });
  const knownKeys = new Map(settingsOf("knownKeys", options.knownKeys));
  const renames = new Map<string, InterfaceRename>(
    settingsOf("rename", options.rename).map(([name, to]) => [name, typeof to === "string" ? { name: to } : to]),
  );
  const fromDocs = options.knownKeysFromDocs === true ? ["*"] : options.knownKeysFromDocs || [];

  const models = input.interfaces.map((model) => {
    const documented = fromDocs.some((pattern) => matches(pattern, model.name));
    const configured = knownKeys.get(model.name);
    return documented || configured ? withKnownKeys(model, configured ?? {}, documented, diagnostics) : model;
  });
  const chosen = chosenBases(renames, diagnostics);
  const bases = distinctBaseNames(interfaceNames, chosen);
  const assigned = assignTypes(models, input.sharedTypes);
  const parts = models.map((model, index) => ({
    model,
    members: nameMembers(model, renames.get(model.name), diagnostics),
    base: bases[index]!,
    ...assigned[index]!,
  }));
  const indexNames = nameDeclarations(parts);
  const stems = fileStems(interfaceNames);
  return parts.map((part, index) => {
    const base = chosen.get(part.model.name) ?? baseName(part.model.name);
    return {
      ...part,
      remembered: remember(input.liveObjects.get(part.model.name) ?? []),
      fileStem: stems[index]!,
      names: options.singleModule ? indexNames[index]! : nameDeclarations([{ ...part, base }])[0]!,
      indexNames: indexNames[index]!,
    };
  });
}
