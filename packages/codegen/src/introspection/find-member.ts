import { quoted } from "../model/diagnostic.js";
import { type InterfaceModel, signatureOf } from "../model/model.js";
import { camelCase } from "../names/casing.js";
import { type MemberKind, type MemberModel, SINGULAR } from "../names/member-names.js";

/** A member, with the interface that has it. */
export interface FoundMember<Member> {
  readonly interface: InterfaceModel;
  readonly member: Member;
}

export type Found<Kind extends MemberKind> = FoundMember<InterfaceModel[Kind][number]>;

function ambiguous(kind: string, name: string, choices: readonly string[]): Error {
  return new Error(`The ${kind} name ${quoted(name)} is ambiguous. Use one of: ${choices.join(", ")}`);
}

/** What tells overloads apart. */
function overloadOf(member: MemberModel): string {
  return `(${"access" in member ? member.type : signatureOf("in" in member ? member.in : member.args)})`;
}

/** The interface with this name, or the one whose name ends in it. */
export function findInterface(interfaces: readonly InterfaceModel[], name: string): InterfaceModel | undefined {
  const exact = interfaces.find((candidate) => candidate.name === name);
  const matches = exact ? [exact] : interfaces.filter((candidate) => candidate.name.endsWith(`.${name}`));
  if (matches.length <= 1) return matches[0];
  const choices = matches.map((match) => match.name);
  throw ambiguous("interface", name, choices);
}

/** `prefer` chooses among the overloads of one interface. */
export function findMember<Kind extends MemberKind>(
  interfaces: readonly InterfaceModel[],
  kind: Kind,
  name: string,
  prefer?: (member: Found<Kind>["member"]) => boolean,
): Found<Kind> | undefined {
  const all = interfaces.flatMap((model) => model[kind].map((member): Found<Kind> => ({ interface: model, member })));

  // From the most exact spelling to the least, so that a full wire name always reaches its member.
  function* candidates(): Generator<Found<Kind>[]> {
    for (const spell of [(wireName: string) => wireName, camelCase]) {
      const spellings = ({ member }: Found<Kind>): string[] =>
        ["", overloadOf(member)].map((overload) => spell(member.name) + overload);
      const fullNames = (found: Found<Kind>): string[] => spellings(found).map((s) => `${found.interface.name}.${s}`);
      yield all.filter((found) => spellings(found).includes(name) || fullNames(found).includes(name));
      yield all.filter((found) => fullNames(found).some((fullName) => fullName.endsWith(`.${name}`)));
    }
  }

  for (const matches of candidates()) {
    const overloadsOf = (found: Found<Kind>): number => matches.filter((m) => m.interface === found.interface).length;
    if (!matches[0]) continue;
    if (matches.length === 1) return matches[0];
    const preferred = overloadsOf(matches[0]) === matches.length ? matches.filter((m) => prefer?.(m.member)) : [];
    if (preferred.length === 1) return preferred[0];
    const choices = matches.map(
      (found) =>
        `${found.interface.name}.${found.member.name}${overloadsOf(found) > 1 ? overloadOf(found.member) : ""}`,
    );
    throw ambiguous(SINGULAR[kind], name, choices);
  }
  return undefined;
}
