import type { CompiledSignal } from "../descriptor/compiled.js";
import type { MatchRule } from "../wire/match-rule.js";
import { isInPathNamespace } from "../wire/names.js";

/**
 * The rule that a filter means for one signal, and a test of what that rule cannot say.
 * A bus compares `argN` only with strings, and would let nothing through for an argument of another type.
 */
export function ruleFor(
  { args, fullName }: CompiledSignal,
  filter: MatchRule,
): { rule: MatchRule; accepts: (values: unknown[]) => boolean } {
  const rule = { ...filter } as Record<string, string | undefined>;
  const paths: [index: number, path: string][] = [];
  for (const [key, wanted] of Object.entries(rule)) {
    const [, index, suffix] = /^arg(\d+)(Path|Namespace)?$/.exec(key) ?? [];
    if (index === undefined || wanted === undefined) continue;
    const type = args.list[Number(index)]?.type;
    if (type === "s" || (type === "o" && suffix === "Path")) continue;
    if (type !== "o" || suffix) {
      throw new TypeError(`${key} can never match ${fullName}, whose arguments are "${args.signature}"`);
    }
    // With both keys given, the rule is refused for matching one argument twice.
    if (rule[`${key}Path`] !== undefined) continue;
    rule[`${key}Path`] = wanted;
    rule[key] = undefined;
    paths.push([Number(index), wanted]);
  }
  const { path, pathNamespace } = filter;
  // A rule cannot have both.
  if (path && pathNamespace && isInPathNamespace(path, pathNamespace)) rule.pathNamespace = undefined;
  return { rule, accepts: (values) => paths.every(([index, wanted]) => values[index] === wanted) };
}
