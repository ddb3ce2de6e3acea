import { createRequire } from "node:module";
import type * as FastXmlParser from "fast-xml-parser";
import { LIMITS } from "../limits.js";
import { COMMENT, type XmlChild, type XmlElement } from "./element.js";
import { Entities, REFERENCE } from "./entities.js";
import { readProlog } from "./prolog.js";
import { type SourceText, XmlError } from "./source-text.js";
import { checkWellFormed } from "./well-formed.js";

const TEXT = "#text";
const CDATA = "#cdata";
const ATTRIBUTES = ":@";

const USUAL_PREFIXES = new Map([
  ["http://telepathy.freedesktop.org/wiki/DbusSpec#extensions-v0", "tp:"],
  ["http://www.freedesktop.org/dbus/1.0/doc.dtd", "doc:"],
  ["http://www.w3.org/2001/XInclude", "xi:"],
  ["http://www.w3.org/2003/XInclude", "xi:"],
  ["http://www.w3.org/1999/xhtml", ""],
]);

/** The parser's node: one key that names it and holds its content, beside its attributes and its place. */
type RawNode = Record<string | symbol, unknown>;

/** Where a node stands. */
interface Scope {
  /** The usual prefix for each one in force, both with their colon. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly depth: number;
  /** The offset of the nearest start tag. */
  readonly offset: number;
  /** Inside an entity, whose nodes all take the offset of the element that refers to it. */
  readonly inEntity: boolean;
}

let library: typeof FastXmlParser | undefined;

function parseRaw(source: SourceText, text: string, at?: number): RawNode[] {
  // Its CommonJS build is one file, and loads several times as fast as its ES modules.
  library ??= createRequire(import.meta.url)("fast-xml-parser") as typeof FastXmlParser;
  checkWellFormed(library.XMLValidator, source, text, at);
  const parser = new library.XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    commentPropName: COMMENT,
    cdataPropName: CDATA,
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    jPath: false,
    maxNestedTags: LIMITS.depth + 1,
  });
  try {
    return parser.parse(text) as RawNode[];
  } catch (cause) {
    throw new XmlError(`The XML cannot be read: ${(cause as Error).message.slice(0, 300)}`, source, at ?? 0);
  }
}

function withUsualPrefix(name: string, prefixes: Scope["prefixes"]): string {
  const length = name.indexOf(":") + 1;
  const usual = prefixes.get(name.slice(0, length));
  return usual === undefined ? name : usual + name.slice(length);
}

function comment(text: string, offset: number): XmlElement {
  return { name: COMMENT, attributes: new Map(), children: [text], offset };
}

class TreeBuilder {
  readonly #source: SourceText;
  readonly #entities: Entities;

  constructor(source: SourceText, entities: Entities) {
    this.#source = source;
    this.#entities = entities;
  }

  addNodes(nodes: readonly RawNode[], scope: Scope, into: XmlChild[]): XmlChild[] {
    for (const node of nodes) {
      const name = Object.keys(node).find((key) => key !== ATTRIBUTES)!;
      const content = node[name];
      if (name === TEXT) this.#addText(content as string, scope, into);
      else if (name === CDATA || name === COMMENT) {
        const text = (content as RawNode[])[0]![TEXT] as string;
        into.push(name === CDATA ? text : comment(text, scope.offset));
      } else into.push(this.#element(name, node, scope));
    }
    return into;
  }

  /** A declared entity may hold elements as well as text. */
  #addText(text: string, scope: Scope, into: XmlChild[]): void {
    const parts = text.includes("&") ? text.split(REFERENCE) : [text];
    parts.forEach((part, index) => {
      if (index % 2 === 0) into.push(part);
      else if (!this.#entities.isDeclared(part)) into.push(this.#entities.expand(`&${part};`, scope.offset));
      else {
        this.#entities.enter(part, scope.offset, (value) => {
          if (!value.includes("<")) return this.#addText(value, scope, into);
          const [wrapper] = parseRaw(this.#source, `<entity>${value}</entity>`, scope.offset);
          this.addNodes(wrapper!.entity as RawNode[], { ...scope, inEntity: true }, into);
        });
      }
    });
  }

  #element(name: string, node: RawNode, outer: Scope): XmlElement {
    const place = node[library!.XMLParser.getMetaDataSymbol() as symbol] as { startIndex: number };
    const offset = outer.inEntity ? outer.offset : place.startIndex;
    const written = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>);
    let prefixes = outer.prefixes;
    for (const [key, uri] of written) {
      const usual = key.startsWith("@xmlns") ? USUAL_PREFIXES.get(uri) : undefined;
      // The bound keeps a document of nothing but declarations from taking quadratic time.
      if (usual === undefined || prefixes.size > 32) continue;
      prefixes = new Map(prefixes).set(key === "@xmlns" ? "" : `${key.slice("@xmlns:".length)}:`, usual);
    }
    const attributes = new Map<string, string>();
    for (const [key, value] of written) {
      const attribute = key.includes(":") ? withUsualPrefix(key.slice(1), prefixes) : key.slice(1);
      attributes.set(attribute, this.#entities.expand(value, offset));
    }
    const scope = { prefixes, depth: outer.depth + 1, offset, inEntity: outer.inEntity };
    const content = node[name] as RawNode[];
    if (scope.depth > LIMITS.depth && content.length > 0) {
      throw new XmlError(`Elements nest deeper than the limit of ${LIMITS.depth}`, this.#source, offset);
    }
    return { name: withUsualPrefix(name, prefixes), attributes, children: this.addNodes(content, scope, []), offset };
  }
}

/** The document as a nameless element that holds the root. Throws an `XmlError`. */
export function parseDocument(source: SourceText, onUnknownEntity: (name: string, offset: number) => void): XmlElement {
  const prolog = readProlog(source);
  // Blanks keep each offset and line where it was.
  const text = source.text.slice(0, prolog.end).replace(/[^\n]/g, " ") + source.text.slice(prolog.end);
  const builder = new TreeBuilder(source, new Entities(source, prolog.entities, onUnknownEntity));
  const scope = { prefixes: new Map(), depth: 0, offset: 0, inEntity: false };
  const nodes = parseRaw(source, text).filter((node) => !(TEXT in node));
  const children = builder.addNodes(nodes, scope, prolog.comment === undefined ? [] : [comment(prolog.comment, 0)]);
  return { name: "", attributes: new Map(), children, offset: 0 };
}
