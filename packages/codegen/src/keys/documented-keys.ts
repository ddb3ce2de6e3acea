import type { KnownKey } from "../model/model.js";
import { typeProblem } from "../model/signatures.js";

/** A list of keys, and the paragraph that leads into it. */
interface KeyList {
  readonly introduction: string;
  readonly keys: KnownKey[];
}

function keyListsIn(doc: string): KeyList[] {
  const lists: KeyList[] = [];
  // An item keeps its indented lines; any other line at the margin is a paragraph.
  for (const part of doc.split(/\n(?=\S)/)) {
    const [heading, name, type] = /^- `([^`]+)` \(`([^`]+)`\):? ?/.exec(part) ?? [];
    if (!part.startsWith("- ")) lists.push({ introduction: part, keys: [] });
    // Documentation gives `v` for a key of any type, which is a variant already and not one inside another.
    else if (heading && type !== "v" && typeProblem(type!) === undefined) {
      const text = part.slice(heading.length).replaceAll("\n  ", "\n").trim();
      lists.at(-1)?.keys.push({ name: name!, type: type!, doc: text || undefined });
    }
  }
  return lists.filter(({ keys }) => keys.length > 0);
}

/** A list that is about a later signal, or about the inside of some other value, is not about this slot. */
function isAboutSomethingElse(introduction: string): boolean {
  return /::Response\b|\bEach\b/.test(introduction);
}

/**
 * The keys that portal-style documentation lists for one argument, or for a property when `argument` is absent.
 * A wrong type is worse than none, so a list counts only when it is clear whose it is.
 */
export function documentedKeys(doc: string, argument?: { name: string; isOnlyDictionary: boolean }): KnownKey[] {
  const all = keyListsIn(doc);
  const lists = all.filter(({ introduction }) => {
    if (isAboutSomethingElse(introduction)) return false;
    const lastSentence = introduction.split(/(?<=\.) /).at(-1)!;
    const named = [...lastSentence.matchAll(/\{@param ([\w-]+)\}/g)].map((match) => match[1]);
    if (argument && named.length > 0) return named[0] === argument.name;
    return all.length === 1 && (argument?.isOnlyDictionary ?? true) && !/\bresults?\b/.test(lastSentence);
  });
  const keys = new Map<string, KnownKey>();
  const disputed = new Set<string>();
  for (const key of lists.flatMap((list) => list.keys)) {
    if (!keys.has(key.name)) keys.set(key.name, key);
    else if (keys.get(key.name)!.type !== key.type) disputed.add(key.name);
  }
  return [...keys.values()].filter(({ name }) => !disputed.has(name));
}
