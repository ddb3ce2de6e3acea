import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { LIMITS, TOO_LARGE } from "../limits.js";
import { type Diagnostic, error, quoted, warning } from "../model/diagnostic.js";
import { decode } from "../xml/decode.js";
import { childElements } from "../xml/element.js";
import { parseDocument } from "../xml/parse.js";
import { XmlError } from "../xml/source-text.js";
import { attribute } from "./attributes.js";
import { type Placed, placeChildren } from "./placed.js";
import { ReadContext } from "./read-context.js";
import { causeOf, displayName, readBounded } from "./read-file.js";

/** What a document needs in order to include others. */
export interface IncludeOptions {
  readonly cwd: string;
  /** The document's own file. Without one, its includes start from `cwd`. */
  readonly path?: string | undefined;
  /** Told the path of each included file, even a missing one. */
  readonly onInclude: (path: string) => void;
}

function hrefToPath(href: string, from: string): string {
  if (href.startsWith("file:")) return fileURLToPath(href);
  // An href is a URI, but people also write paths with a bare % in them.
  return resolve(dirname(from), /%(?![\da-f]{2})/i.test(href) ? href : decodeURIComponent(href));
}

/** Parses one document and those that it includes, under one budget. */
export class DocumentLoader {
  readonly diagnostics: Diagnostic[] = [];
  readonly #lenient: boolean;
  readonly #includes: IncludeOptions | undefined;
  #bytes = 0;
  #included = 0;
  #exhausted = false;

  constructor(lenient: boolean, includes: IncludeOptions | undefined) {
    this.#lenient = lenient;
    this.#includes = includes;
  }

  /** The root element, unless the document cannot be parsed. */
  load(name: string, xml: string | Uint8Array, chain = this.#firstChain()): Placed | undefined {
    this.#bytes += xml.length;
    if (this.#bytes > LIMITS.bytes) {
      this.#exhausted = true;
      this.diagnostics.push(error(chain.length > 1 ? `${TOO_LARGE}, with its includes` : TOO_LARGE, { file: name }));
      return undefined;
    }
    try {
      const source = decode(name, xml);
      const element = parseDocument(source, (entity, offset) => {
        this.diagnostics.push(
          warning(`The entity &${entity}; is not declared, and stays as it is`, source.locate(offset)),
        );
      });
      const context = new ReadContext(source, this.diagnostics, this.#lenient);
      return placeChildren({ element, context, comments: [], chain })[0];
    } catch (cause) {
      if (!(cause instanceof XmlError)) throw cause;
      this.diagnostics.push(error(cause.message, cause.location));
      return undefined;
    }
  }

  /** The child elements of `parent`, with each `xi:include` replaced by what it names. */
  childrenOf(parent: Placed): Placed[] {
    return placeChildren(parent).flatMap((child) => this.resolve(child));
  }

  /** An element as it is, or what it includes. */
  resolve(placed: Placed): Placed[] {
    if (placed.element.name !== "xi:include") return [placed];
    try {
      return this.#exhausted ? [] : this.#include(placed);
    } catch (cause) {
      const href = attribute(placed.element, "href") ?? "";
      placed.context.reject(`Cannot include ${quoted(href)}: ${causeOf(cause)}`, placed.element, "href");
      return [];
    }
  }

  #firstChain(): readonly string[] {
    const { cwd = "", path } = this.#includes ?? {};
    return [path ?? join(cwd, "-")];
  }

  #include(placed: Placed): Placed[] {
    const { element, chain } = placed;
    const href = attribute(element, "href");
    if (!this.#includes) throw new Error("only a file may include another");
    if (!href) throw new Error("it has no href");
    if (/^(?!file:)[a-z][a-z\d+.-]+:|^[/\\]{2}/i.test(href)) throw new Error("only local files are read");
    if ((attribute(element, "parse") ?? "xml") !== "xml") throw new Error('only parse="xml" is supported');
    if (element.attributes.has("xpointer")) throw new Error("xpointer is not supported");

    const path = hrefToPath(href, chain.at(-1)!);
    this.#includes.onInclude(path);
    const [fallback] = childElements(element, "xi:fallback");
    if (fallback && !existsSync(path)) return this.childrenOf({ ...placed, element: fallback });
    // Opening a pipe or a terminal would wait for ever.
    if (!statSync(path, { bigint: true }).isFile()) throw new Error("it is not a regular file");
    const real = realpathSync.native(path);
    if (chain.some((outer) => existsSync(outer) && realpathSync.native(outer) === real)) {
      throw new Error("it leads back to this file, in a cycle");
    }
    this.#exhausted = chain.length > LIMITS.includeDepth || ++this.#included > LIMITS.includes;
    if (this.#exhausted) {
      throw new Error(`the limit is ${LIMITS.includes} includes, nested at most ${LIMITS.includeDepth} deep`);
    }
    const root = this.load(displayName(path, this.#includes.cwd), readBounded(path), [...chain, path]);
    return root ? this.resolve(root) : [];
  }
}
