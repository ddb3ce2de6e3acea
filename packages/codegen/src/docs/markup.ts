import { childElements, COMMENT, textOf, type XmlChild, type XmlElement } from "../xml/element.js";
import { type Block, codeBlock, labelled, linesOf, paragraph, toMarkdown } from "./blocks.js";
import { codeSpan, reference, webLink } from "./inline.js";
import { readPlainText } from "./plain-text.js";

/** The elements of DocBook, XHTML, `doc:` and `tp:` by what they mean to a reader. */
const ELEMENTS = {
  section: `p para simpara div blockquote formalpara refsect1 refsect2 refsect3 section example informalexample
    doc:para doc:summary doc:description doc:example tp:docstring tp:rationale listitem li dd member doc:definition`,
  heading: "title doc:title h1 h2 h3 h4 h5 h6",
  note: "note warning tip important caution doc:permission",
  seeAlso: "doc:seealso",
  listing: "pre programlisting screen literallayout synopsis doc:code",
  list: "ul ol dl itemizedlist orderedlist simplelist variablelist doc:list",
  entry: "varlistentry doc:item",
  term: "dt term doc:term",
  table: "table informaltable tgroup thead tbody tr row td th entry",
  code: `code tt var literal parameter constant filename command option function type varname envar classname
    structname structfield symbol replaceable userinput doc:tt tp:error-ref tp:value-ref tp:token-ref`,
  emphasis: "em i cite emphasis firstterm",
  strong: "strong b",
  quote: "q quote",
  webLink: "a ulink doc:ulink",
  reference: "link xref doc:ref tp:member-ref tp:dbus-ref tp:type",
  break: "br",
  plain: "abbr acronym application citerefentry refentrytitle manvolnum sup span",
} as const;

type Role = keyof typeof ELEMENTS;

const ROLES = new Map(
  Object.entries(ELEMENTS).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role] as const)),
);

export function isDocumentationElement(name: string): boolean {
  return ROLES.has(name);
}

function referenceOf(element: XmlElement, label: string): string {
  const { attributes } = element;
  const [, kind, owner, member] =
    /^gdbus-(method|property|signal|interface)-([\w-]+)(?:\.([\w-]+))?$/.exec(attributes.get("linkend") ?? "") ?? [];
  const name = textOf(element).trim();
  // A label in words says more than the name that it links to.
  if (/\s/.test(name) || attributes.get("type") === "description" || (element.name === "link" && !owner)) return label;
  if (owner) {
    const separator = kind === "property" ? ":" : kind === "signal" ? "::" : ".";
    return reference(owner.replaceAll("-", ".") + (kind === "interface" || !member ? "" : separator + member));
  }
  const namespace = attributes.get("namespace");
  return reference(namespace ? `${namespace}.${name}` : name || (attributes.get("linkend") ?? ""));
}

function inlineOf(child: XmlChild): string {
  if (typeof child === "string") return child;
  if (child.name === COMMENT) return "";
  const role = ROLES.get(child.name);
  const content = role === "code" ? textOf(child) : child.children.map(inlineOf).join("");
  const label = content.replace(/\s+/g, " ").trim();
  const spaced = (text: string): string => (/^\s/.test(content) ? " " : "") + text + (/\s$/.test(content) ? " " : "");
  switch (role) {
    case "code":
      return spaced(codeSpan(label));
    case "emphasis":
      return spaced(label && `_${label}_`);
    case "strong":
      return spaced(label && `**${label}**`);
    case "quote":
      return spaced(`"${label}"`);
    case "webLink":
      return spaced(webLink(label, child.attributes.get("href") ?? child.attributes.get("url") ?? ""));
    case "reference":
      return spaced(referenceOf(child, label));
    case "break":
      return "\n\n";
    default:
      return child.name === "manvolnum" ? `(${label})` : content;
  }
}

function oneLine(children: readonly XmlChild[]): string {
  return toMarkdown(readMarkup(children)).replace(/\s+/g, " ");
}

function isInline(child: XmlChild): boolean {
  if (typeof child === "string" || child.name === COMMENT) return true;
  return ["code", "emphasis", "strong", "webLink", "reference"].includes(ROLES.get(child.name) ?? "");
}

function listOf(list: XmlElement): Block[] {
  const items: Block[][] = [];
  let terms: string[] = [];
  // Some lists hold their own introduction.
  const start = Math.max(
    0,
    list.children.findIndex((child) => !isInline(child)),
  );
  const addItem = (body: readonly Block[]): void => {
    const label = terms.join(", ");
    items.push(labelled(label && body.length > 0 ? `${label}:` : label, body));
    terms = [];
  };
  for (const child of childElements({ ...list, children: list.children.slice(start) })) {
    const isEntry = ROLES.get(child.name) === "entry";
    for (const part of isEntry ? childElements(child) : [child]) {
      if (ROLES.get(part.name) === "term") terms.push(oneLine(part.children).replace(/:$/, ""));
      else addItem(readMarkup([part]));
    }
    if (isEntry && terms.length > 0) addItem([]);
  }
  if (terms.length > 0) addItem([]);
  const ordered = list.name === "ol" || list.name === "orderedlist";
  return [
    ...readMarkup(list.children.slice(0, start)),
    { kind: "list", ordered, items: items.filter((item) => item.length > 0) },
  ];
}

/** Each row becomes an item, since a Markdown table cannot be wrapped. */
function rowsOf(table: XmlElement): Block[][] {
  if (table.name !== "tr" && table.name !== "row") return childElements(table).flatMap(rowsOf);
  return [
    paragraph(
      childElements(table)
        .map((cell) => oneLine(cell.children))
        .join(" | "),
    ),
  ];
}

function blocksOf(element: XmlElement): Block[] | undefined {
  switch (ROLES.get(element.name)) {
    case "section":
      return readMarkup(element.children);
    case "heading":
      return paragraph(`**${oneLine(element.children)}**`);
    case "note": {
      const label = element.name.replace("doc:", "");
      return labelled(`${label[0]!.toUpperCase()}${label.slice(1)}:`, readMarkup(element.children));
    }
    case "seeAlso":
      return labelled("See also:", readMarkup(element.children));
    case "listing":
      return codeBlock(linesOf(textOf(element)));
    case "list":
      return listOf(element);
    case "table":
      return [{ kind: "list", ordered: false, items: rowsOf(element) }];
    default:
      return undefined;
  }
}

/** Reads the content of a documentation element. An element that we do not know keeps its text. */
export function readMarkup(children: readonly XmlChild[]): Block[] {
  const blocks: Block[][] = [];
  let text = "";
  for (const child of children) {
    const nested = typeof child === "string" ? undefined : blocksOf(child);
    if (nested) blocks.push(readPlainText(text), nested);
    text = nested ? "" : text + inlineOf(child);
  }
  return [...blocks.flat(), ...readPlainText(text)];
}
