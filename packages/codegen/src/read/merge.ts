import { type Diagnostic, error, placeOf, quoted, warning } from "../model/diagnostic.js";
import type { InterfaceModel } from "../model/model.js";
import { type MemberKind, type MemberModel, shapeOf, SINGULAR } from "../names/member-names.js";
import type { XmlSource } from "../options.js";

/** One place where an interface was seen. */
export interface Definition {
  readonly model: InterfaceModel;
  readonly live: XmlSource["live"];
}

const KINDS: readonly MemberKind[] = ["methods", "properties", "signals"];

/** The members of an interface, each by all that the wire sees of it. */
function shapesOf(model: InterfaceModel): Map<string, MemberModel> {
  return new Map(
    KINDS.flatMap((kind) =>
      model[kind].map((member): [string, MemberModel] => [
        `${SINGULAR[kind]} ${quoted(member.name)} (${shapeOf(member).trim()})`,
        member,
      ]),
    ),
  );
}

function conflict(
  first: InterfaceModel,
  firstShapes: Map<string, MemberModel>,
  other: InterfaceModel,
): string | undefined {
  const shapes = shapesOf(other);
  const here = [...shapes.keys()].find((shape) => !firstShapes.has(shape));
  const there = [...firstShapes.keys()].find((shape) => !shapes.has(shape));
  if (!here && !there) return undefined;
  const differences = [here && `only this one has ${here}`, there && `only that one has ${there}`].filter(Boolean);
  return `This definition of ${first.name} conflicts with the one at ${placeOf(first.location)}: ${differences.join(", and ")}`;
}

/** How much a definition says beyond its signatures. */
function richness(model: InterfaceModel): number {
  const members = KINDS.flatMap((kind): readonly MemberModel[] => model[kind]);
  const args = [
    ...model.methods.flatMap((method) => [...method.in, ...method.out]),
    ...model.signals.flatMap((s) => s.args),
  ];
  return [model, ...members, ...args, ...model.types].reduce(
    (sum, part) => sum + (part.doc?.length ?? 0) + part.annotations.length + (part.name ? 1 : 0),
    0,
  );
}

function byRichness(models: readonly InterfaceModel[]): InterfaceModel[] {
  const ranked = models.map((model) => ({ model, rank: richness(model) }));
  return ranked.sort((a, b) => b.rank - a.rank).map(({ model }) => model);
}

/** Objects of one service may each have a part of an interface. A member on which they disagree cannot be typed. */
function unite(models: readonly InterfaceModel[], diagnostics: Diagnostic[]): InterfaceModel {
  function uniteKind<M extends MemberModel>(kind: MemberKind, lists: readonly (readonly M[])[]): M[] {
    const known = new Map<string, M[]>();
    const disputed = new Set<string>();
    for (const list of lists) {
      const added = new Map<string, M[]>();
      for (const member of list) {
        const earlier = known.get(member.name);
        if (!earlier) added.set(member.name, [...(added.get(member.name) ?? []), member]);
        else if (!disputed.has(member.name) && !earlier.some((other) => shapeOf(other) === shapeOf(member))) {
          disputed.add(member.name);
          const subject = `The ${SINGULAR[kind]} ${quoted(member.name)}`;
          const message = `${subject} is declared otherwise at ${placeOf(earlier[0]!.location)}; it is skipped`;
          diagnostics.push(warning(message, member.location));
        }
      }
      for (const [name, members] of added) known.set(name, members);
    }
    return [...known].flatMap(([name, members]) => (disputed.has(name) ? [] : members));
  }
  return {
    ...models[0]!,
    types: models.flatMap((model) => model.types),
    methods: uniteKind(
      "methods",
      models.map((model) => model.methods),
    ),
    properties: uniteKind(
      "properties",
      models.map((model) => model.properties),
    ),
    signals: uniteKind(
      "signals",
      models.map((model) => model.signals),
    ),
  };
}

/**
 * Qt describes an object once for each of its classes, so one node can hold an interface in several parts. Joins those
 * that do not contradict one another, and leaves the rest for `merge` to judge.
 */
export function joinParts(interfaces: readonly InterfaceModel[]): InterfaceModel[] {
  const groups = new Map<string, InterfaceModel[]>(interfaces.map(({ name }) => [name, []]));
  for (const model of interfaces) groups.get(model.name)!.push(model);
  return [...groups.values()].flatMap((parts) => {
    if (parts.length === 1) return parts;
    const disputes: Diagnostic[] = [];
    const whole = unite(byRichness(parts), disputes);
    return disputes.length === 0 ? [whole] : parts;
  });
}

/** One model from all the definitions of an interface. Of equal ones, it keeps the one that says most. */
export function merge(definitions: readonly Definition[], diagnostics: Diagnostic[]): InterfaceModel {
  const [first, ...others] = definitions.map(({ model }) => model) as [InterfaceModel, ...InterfaceModel[]];
  if (others.length === 0) return first;
  const shapes = shapesOf(first);
  const conflicts = others.flatMap((other) => {
    const message = conflict(first, shapes, other);
    return message ? [{ message, location: other.location }] : [];
  });
  if (conflicts[0] && definitions.every(({ live }) => live)) {
    diagnostics.push(warning(`${conflicts[0].message}; their members are put together`, conflicts[0].location));
    return unite([first, ...others], diagnostics);
  }
  for (const { message, location } of conflicts) diagnostics.push(error(message, location));
  return byRichness([first, ...others])[0]!;
}
