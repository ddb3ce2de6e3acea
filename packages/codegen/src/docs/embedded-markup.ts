import type { XmlChild, XmlElement } from "../xml/element.js";
import { builtInEntity, REFERENCE } from "../xml/entities.js";
import type { Block } from "./blocks.js";
import { isDocumentationElement, readMarkup } from "./markup.js";

const MAX_DEPTH = 32;
/** A tag, or a code span, in which tags are text. */
const TAG =
  /``[^`]{1,500}``|`[^`\n]{1,500}`|<(\/?)([a-z][a-z\d]{0,20})((?:\s+[\w:-]{1,40}\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,8})\s*(\/?)>/g;

function unescaped(text: string): string {
  return text.replace(REFERENCE, (reference, name: string) => builtInEntity(name) ?? reference);
}

function attributesOf(text: string): Map<string, string> {
  const pairs = [...text.matchAll(/([\w:-]{1,40})\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
  return new Map(pairs.map(([, name, double, single]) => [name!, unescaped(double ?? single!)]));
}

/**
 * Reads a comment or an annotation, which may hold DocBook. Nothing ever checked that markup, so an XML parser would
 * refuse much of it: here a tag that is unknown, or never closed, is text.
 */
export function readEmbeddedMarkup(text: string): Block[] {
  const tags = [...text.matchAll(TAG)].filter((tag) => isDocumentationElement(tag[2] ?? ""));
  const lastClose = new Map(tags.filter((tag) => tag[1]).map((tag) => [tag[2], tag.index]));
  const top: XmlChild[] = [];
  const open: XmlElement[] = [];
  let end = 0;
  for (const { 0: tag, 1: closing, 2: name, 3: attributes, 4: empty, index: offset } of tags) {
    const opened = open.findLastIndex((element) => element.name === name);
    const canOpen = open.length < MAX_DEPTH && (empty || (lastClose.get(name) ?? 0) > offset);
    if (closing ? opened === -1 : !canOpen) continue;
    const siblings = open.at(-1)?.children ?? top;
    siblings.push(unescaped(text.slice(end, offset)));
    end = offset + tag.length;
    if (closing) open.length = opened;
    else {
      const element = { name: name!, attributes: attributesOf(attributes!), children: [], offset };
      siblings.push(element);
      if (!empty) open.push(element);
    }
  }
  (open.at(-1)?.children ?? top).push(unescaped(text.slice(end)));
  return readMarkup(top);
}
