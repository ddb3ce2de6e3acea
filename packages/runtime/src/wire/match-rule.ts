import { quote, standardError } from "../errors.js";
import { MESSAGE_TYPES } from "./header.js";
import type { MessageType, ReceivedMessage } from "./message.js";
import { isBusName, isInPathNamespace, isInterfaceName, isMemberName, isObjectPath } from "./names.js";
import { typesOf } from "./signature.js";

/** Which messages to receive. A key that is left out matches anything. */
export interface MatchRule {
  readonly type?: MessageType | undefined;
  readonly sender?: string | undefined;
  readonly interface?: string | undefined;
  readonly member?: string | undefined;
  readonly path?: string | undefined;
  /** This path and all below it. */
  readonly pathNamespace?: string | undefined;
  readonly destination?: string | undefined;
  /** The first argument is this dotted name, or lies within it. */
  readonly arg0Namespace?: string | undefined;
  readonly eavesdrop?: boolean | undefined;
  /** `arg0` to `arg63`: that argument is this string. */
  readonly [argument: `arg${number}`]: string | undefined;
  /** That argument is this path, or one of the two ends in `/` and begins the other. */
  readonly [argument: `arg${number}Path`]: string | undefined;
}

const ARGUMENT_KEY = /^arg([1-5]?\d|6[0-3])(Path|Namespace)?$/;

const VALUE_CHECKS = /* @__PURE__ */ new Map<string, (value: string) => boolean>([
  ["type", (value) => MESSAGE_TYPES.includes(value as MessageType)],
  ["sender", isBusName],
  ["interface", isInterfaceName],
  ["member", isMemberName],
  ["path", isObjectPath],
  ["pathNamespace", isObjectPath],
  ["destination", isBusName],
  ["arg0Namespace", (value) => isBusName(value) || isBusName(`${value}.a`)],
  ["eavesdrop", (value) => value === "true" || value === "false"],
]);

function invalid(problem: string): never {
  throw standardError("MatchRuleInvalid", `Invalid match rule: ${problem}`);
}

function wireKey(key: string): string {
  return key === "pathNamespace" ? "path_namespace" : key.toLowerCase();
}

function checkedEntries(rule: MatchRule): [key: string, value: string][] {
  if (rule.path !== undefined && rule.pathNamespace !== undefined) invalid("it has both a path and a path namespace");
  const entries: [string, string][] = [];
  const argumentIndexes = new Set<string>();
  for (const [key, given] of Object.entries(rule) as [string, unknown][]) {
    if (given === undefined) continue;
    const [, index, suffix] = ARGUMENT_KEY.exec(key) ?? [];
    const check = VALUE_CHECKS.get(key);
    if (!check && (index === undefined || suffix === "Namespace")) invalid(`${quote(key)} is not a key`);
    const value = key === "eavesdrop" && typeof given === "boolean" ? String(given) : given;
    if (typeof value !== "string") invalid(`${key} must be a string`);
    if (check ? !check(value) : value.includes("\0")) invalid(`${quote(value)} is not valid for ${key}`);
    if (index !== undefined) {
      if (argumentIndexes.has(index)) invalid(`argument ${index} is matched twice`);
      argumentIndexes.add(index);
    }
    entries.push([key, value]);
  }
  return entries;
}

/** A rule's text for `AddMatch`. Equal rules give equal text. */
export function formatMatchRule(rule: MatchRule): string {
  return checkedEntries(rule)
    .map(([key, value]) => `${wireKey(key)}='${value.replaceAll("'", "'\\''")}'`)
    .sort()
    .join(",");
}

/** Reads a rule's text, with the specification's quoting. Throws a `DBusError` that says what is wrong with an invalid one. */
export function parseMatchRule(text: string): MatchRule {
  const entries = new Map<string, string | boolean>();
  let position = 0;
  while (text.slice(position).trim() !== "") {
    const equals = text.indexOf("=", position);
    if (equals < 0) invalid(`${quote(text.slice(position))} has no value`);
    const written = text.slice(position, equals).trim();
    const key = written.replace(/(?<=\d)path$/, "Path").replace(/_?namespace$/, "Namespace");
    if (wireKey(key) !== written) invalid(`${quote(written)} is not a key`);
    if (entries.has(key)) invalid(`${quote(written)} comes twice`);

    let value = "";
    let quoted = false;
    for (position = equals + 1; position < text.length && (quoted || text[position] !== ","); position++) {
      if (text[position] === "'") quoted = !quoted;
      else if (!quoted && text.startsWith("\\'", position)) value += text[++position]!;
      else value += text[position]!;
    }
    if (quoted) invalid("a quotation mark is not closed");
    position++;
    entries.set(key, key === "eavesdrop" && (value === "true" || value === "false") ? value === "true" : value);
    if (entries.size > 64 + VALUE_CHECKS.size) invalid("it has too many keys");
  }
  const rule = Object.fromEntries(entries) as MatchRule;
  checkedEntries(rule);
  return rule;
}

function argumentTest(
  index: number,
  suffix: string | undefined,
  wanted: string,
): (message: ReceivedMessage) => boolean {
  return ({ signature, body }) => {
    const type = typesOf(signature)[index]?.signature;
    if (type !== "s" && !(type === "o" && suffix === "Path")) return false;
    const value = body[index] as string;
    if (value === wanted || suffix === undefined) return value === wanted;
    if (suffix === "Namespace") return value.startsWith(`${wanted}.`);
    return (wanted.endsWith("/") && value.startsWith(wanted)) || (value.endsWith("/") && wanted.startsWith(value));
  };
}

/** Tests all of a rule but `sender`, `destination` and `eavesdrop`, which depend on who owns which name. */
export function matcherOf(rule: MatchRule): (message: ReceivedMessage) => boolean {
  const { type, interface: interfaceName, member, path, pathNamespace } = rule;
  const argumentTests = checkedEntries(rule).flatMap(([key, value]) => {
    const found = ARGUMENT_KEY.exec(key);
    return found ? [argumentTest(Number(found[1]), found[2], value)] : [];
  });
  return (message) => {
    if (type !== undefined && type !== message.type) return false;
    if (member !== undefined && member !== message.member) return false;
    if (interfaceName !== undefined && interfaceName !== message.interface) return false;
    if (path !== undefined && path !== message.path) return false;
    if (pathNamespace !== undefined && !(message.path && isInPathNamespace(message.path, pathNamespace))) return false;
    for (const test of argumentTests) if (!test(message)) return false;
    return true;
  };
}
