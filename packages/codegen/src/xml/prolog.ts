import { type SourceText, XmlError } from "./source-text.js";

export interface Prolog {
  /** Where the root element should start. */
  readonly end: number;
  /** The value of each declared entity; `undefined` for an external one. */
  readonly entities: ReadonlyMap<string, string | undefined>;
  /** The comment just before the root, which documents a root `<interface>`. */
  readonly comment: string | undefined;
}

/** Reads the entities of a DOCTYPE, passes over all else in it, and gives the offset of its end. */
function readDoctype(source: SourceText, start: number, entities: Map<string, string | undefined>): number {
  const tokens = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%"'>]+)\s+(?:"([^"]*)"|'([^']*)')?|"[^"]*"|'[^']*'|[[\]>]/g;
  tokens.lastIndex = start;
  let inSubset = false;
  for (let match; (match = tokens.exec(source.text));) {
    const [token, name, doubleQuoted, singleQuoted] = match;
    // The first declaration of an entity is the one that counts.
    if (name !== undefined && !entities.has(name)) entities.set(name, doubleQuoted ?? singleQuoted);
    else if (token === "[" || token === "]") inSubset = token === "[";
    else if (token === ">" && !inSubset) return tokens.lastIndex;
  }
  throw new XmlError("The DOCTYPE is never closed", source, start);
}

/**
 * Reads what comes before the root element. The parser never sees that part: it would refuse blank lines before the
 * declaration, and it drops entities that refer to other entities.
 */
export function readProlog(source: SourceText): Prolog {
  const entities = new Map<string, string | undefined>();
  const parts = /\s+|<\?[^]*?\?>|<!--([^]*?)-->|(<!DOCTYPE)/iy;
  let end = 0;
  let comment: string | undefined;
  for (let match; (match = parts.exec(source.text));) {
    if (match[2]) parts.lastIndex = readDoctype(source, match.index, entities);
    if (match[0].startsWith("<")) comment = match[1];
    end = parts.lastIndex;
  }
  return { end, entities, comment };
}
