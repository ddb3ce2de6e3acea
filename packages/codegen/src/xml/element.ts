export const COMMENT = "#comment";

/** An element, or a comment: an element named `COMMENT` that holds one text. */
export interface XmlElement {
  /** Elements of the namespaces that we know have their usual prefix, whichever the document chose. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlChild[];
  /** Where its start tag is in the source. */
  readonly offset: number;
}

export type XmlChild = XmlElement | string;

export function childElements(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      typeof child !== "string" && (name === undefined ? child.name !== COMMENT : child.name === name),
  );
}

export function textOf(child: XmlChild): string {
  if (typeof child === "string") return child;
  return child.name === COMMENT ? "" : child.children.map(textOf).join("");
}
