import { quoted } from "../model/diagnostic.js";
import type { Annotation } from "../model/model.js";
import { typeProblem } from "../model/signatures.js";
import { childElements, type XmlElement } from "../xml/element.js";
import type { ReadContext } from "./read-context.js";

export function attribute(element: XmlElement, name: string): string | undefined {
  return element.attributes.get(name)?.trim();
}

export function readType(element: XmlElement, subject: string, context: ReadContext): string | undefined {
  const type = attribute(element, "type");
  if (type === undefined) return context.reject(`${subject} has no type attribute`, element);
  const problem = typeProblem(type);
  if (problem === undefined) return type;
  return context.reject(`${subject} has the invalid signature ${quoted(type)}: ${problem}`, element, "type");
}

/** An attribute that takes one of a few words. Their letter case leaves no doubt, so it is forgiven. */
export function readKeyword<Keyword extends string>(
  element: XmlElement,
  name: string,
  keywords: readonly Keyword[],
  subject: string,
  context: ReadContext,
): Keyword | undefined {
  const written = attribute(element, name);
  const keyword = keywords.find((candidate) => candidate === written?.toLowerCase());
  if (keyword === undefined) {
    const fault = written === undefined ? `no ${name} attribute` : `the invalid ${name} ${quoted(written)}`;
    return context.reject(`${subject} has ${fault}: expected ${keywords.map(quoted).join(" or ")}`, element, name);
  }
  if (keyword !== written) context.warn(`The ${name} ${quoted(written!)} is read as "${keyword}"`, element, name);
  return keyword;
}

export function readAnnotations(element: XmlElement): Annotation[] {
  return childElements(element, "annotation").flatMap((annotation) => {
    const name = attribute(annotation, "name");
    return name ? [{ name, value: annotation.attributes.get("value") ?? "" }] : [];
  });
}

export function annotationValue(annotations: readonly Annotation[], name: string): string | undefined {
  return annotations.find((annotation) => annotation.name === name)?.value;
}

/** Whether a boolean annotation is on. Some files turn one on by giving it no value. */
export function isSet(annotations: readonly Annotation[], name: string): boolean {
  return /^(true|yes|1|)$/i.test(annotationValue(annotations, name)?.trim() ?? "false");
}

/** Extensions have a namespace, so an unknown element with none is likely a slip that would lose a member. */
export function warnOfUnknownChildren(parent: XmlElement, known: readonly string[], context: ReadContext): void {
  for (const child of childElements(parent)) {
    if (child.name === "xi:include") context.reject(`<xi:include> cannot stand inside <${parent.name}>`, child);
    else if (!known.includes(child.name) && !child.name.includes(":")) {
      context.warn(`The element ${quoted(child.name)} has no meaning inside <${parent.name}>, and is ignored`, child);
    }
  }
}
