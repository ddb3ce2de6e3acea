import type {
  ArgumentModel,
  Described,
  InterfaceModel,
  MethodModel,
  NamedTypeModel,
  PropertyModel,
  SignalModel,
} from "../model/model.js";
import { signatureOf } from "../model/model.js";
import { compareText } from "../names/casing.js";
import { type MemberKind, type MemberModel, nameMembers, shapeOf, SINGULAR } from "../names/member-names.js";

/** One difference between two sets of interfaces. */
export interface Change {
  readonly kind: "added" | "removed" | "changed";
  readonly subject: "interface" | "method" | "property" | "signal" | "constant";
  /** Absent for a constant that is declared outside any interface. */
  readonly interface?: string | undefined;
  /** The wire name of the member, or `Type.Name` of the constant. */
  readonly member?: string | undefined;
  /** What changed, or the signature of what was added or removed. */
  readonly detail: string;
  /** Whether a client of the old definition can fail against the new, or no longer compile once it is regenerated. */
  readonly breaking: boolean;
}

type Difference = readonly [detail: string, breaking: boolean];
type Place = Pick<Change, "subject" | "interface" | "member">;

function differ(what: string, before: string, after: string, breaking: boolean): Difference[] {
  return before === after ? [] : [[`${what} changed from ${before || "none"} to ${after || "none"}`, breaking]];
}

function toggled(what: string, before: boolean, after: boolean, breaksWhenSet: boolean): Difference[] {
  return before === after ? [] : [[`is ${after ? "now" : "no longer"} ${what}`, after && breaksWhenSet]];
}

function deprecation(before: Described, after: Described): Difference[] {
  return toggled("deprecated", before.deprecated !== undefined, after.deprecated !== undefined, false);
}

function argumentsDiffer(
  what: string,
  before: readonly ArgumentModel[],
  after: readonly ArgumentModel[],
): Difference[] {
  const types = differ(what, signatureOf(before), signatureOf(after), true);
  const namesOf = (args: readonly ArgumentModel[]): string[] => args.map(({ name }) => name ?? "_");
  const [oldNames, newNames] = [namesOf(before), namesOf(after)];
  // Arguments of one type that trade places keep the signature, and change the meaning.
  const moved = oldNames.some((name, index) => name !== "_" && newNames[index] !== name && newNames.includes(name));
  const label = `${moved ? "order" : "names"} of the ${what}`;
  return types.length > 0 ? types : differ(label, `(${oldNames.join(", ")})`, `(${newNames.join(", ")})`, moved);
}

const DIFFERENCES = {
  methods: (before: MethodModel, after: MethodModel) => [
    ...argumentsDiffer("inputs", before.in, after.in),
    ...argumentsDiffer("outputs", before.out, after.out),
    ...toggled("NoReply", before.noReply, after.noReply, true),
  ],
  properties: (before: PropertyModel, after: PropertyModel) => [
    ...differ("type", before.type, after.type, true),
    ...differ("access", before.access, after.access, after.access !== "readwrite"),
    ...differ("EmitsChangedSignal", before.emitsChanged, after.emitsChanged, after.emitsChanged === "false"),
    ...toggled("optional", before.optional, after.optional, true),
  ],
  signals: (before: SignalModel, after: SignalModel) => argumentsDiffer("arguments", before.args, after.args),
};

function changed(place: Place, differences: readonly Difference[]): Change[] {
  return differences.map(([detail, breaking]) => ({ kind: "changed", ...place, detail, breaking }));
}

function addedOrRemoved(place: Place, isAdded: boolean, detail = ""): Change {
  return { kind: isAdded ? "added" : "removed", ...place, detail, breaking: !isAdded };
}

/** The items of both sides that have each name, in order of name. */
function byName<T extends { name: string }>(before: readonly T[], after: readonly T[]): [string, [T[], T[]]][] {
  const groups = new Map<string, [T[], T[]]>();
  for (const [side, items] of [before, after].entries()) {
    for (const item of items) {
      if (!groups.has(item.name)) groups.set(item.name, [[], []]);
      groups.get(item.name)![side]!.push(item);
    }
  }
  return [...groups].sort(([a], [b]) => compareText(a, b));
}

/** Pairs overloads by signature. If just one is left on each side, it is that one that changed. */
function pairUp(before: MemberModel[], after: MemberModel[]): [MemberModel | undefined, MemberModel | undefined][] {
  const twinIn = (others: MemberModel[], member: MemberModel): MemberModel | undefined =>
    others.find((other) => shapeOf(other) === shapeOf(member));
  const gone = before.filter((member) => !twinIn(after, member));
  const come = after.filter((member) => !twinIn(before, member));
  const replacement = gone.length === 1 && come.length === 1 ? come.pop() : undefined;
  return [
    ...before.map((member): [MemberModel, MemberModel | undefined] => [member, twinIn(after, member) ?? replacement]),
    ...come.map((member): [undefined, MemberModel] => [undefined, member]),
  ];
}

function signatureText(member: MemberModel): string {
  if ("access" in member) return shapeOf(member);
  if ("args" in member) return `(${signatureOf(member.args)})`;
  return `(${signatureOf(member.in)})${member.out.length > 0 ? ` -> ${signatureOf(member.out)}` : ""}`;
}

function compareMembers(kind: MemberKind, before: InterfaceModel, after: InterfaceModel): Change[] {
  const generatedNames = new Map<MemberModel, string>(
    [before, after].flatMap((model) => [...nameMembers(model)[kind]].map(([name, member]) => [member, name] as const)),
  );
  const differences = DIFFERENCES[kind] as (before: MemberModel, after: MemberModel) => Difference[];
  return byName<MemberModel>(before[kind], after[kind]).flatMap(([member, sides]) =>
    pairUp(...sides).flatMap(([old, current]) => {
      const place = { subject: SINGULAR[kind], interface: after.name, member };
      if (!old || !current) return addedOrRemoved(place, !old, signatureText((old ?? current)!));
      const renamed = differ("generated name", generatedNames.get(old)!, generatedNames.get(current)!, true);
      return changed(place, [...differences(old, current), ...renamed, ...deprecation(old, current)]);
    }),
  );
}

export function compareConstants(
  before: readonly NamedTypeModel[],
  after: readonly NamedTypeModel[],
  interfaceName?: string,
): Change[] {
  const constantsOf = (types: readonly NamedTypeModel[]): { name: string; value: string }[] =>
    types.flatMap((type) =>
      "values" in type
        ? type.values.map(({ name, value }) => ({ name: `${type.name}.${name}`, value: `${value}` }))
        : [],
    );
  return byName(constantsOf(before), constantsOf(after)).flatMap(([member, [[old], [current]]]) => {
    const place = { subject: "constant", interface: interfaceName, member } as const;
    if (!old || !current) return addedOrRemoved(place, !old, `= ${(old ?? current)!.value}`);
    return changed(place, differ("value", old.value, current.value, true));
  });
}

export function compareInterfaces(before: readonly InterfaceModel[], after: readonly InterfaceModel[]): Change[] {
  return byName(before, after).flatMap(([name, [[old], [current]]]) => {
    const place = { subject: "interface", interface: name } as const;
    if (!old || !current) return addedOrRemoved(place, !old);
    return [
      ...changed(place, deprecation(old, current)),
      ...(["methods", "properties", "signals"] as const).flatMap((kind) => compareMembers(kind, old, current)),
      ...compareConstants(old.types, current.types, name),
    ];
  });
}
