import type { XMLValidator } from "fast-xml-parser";
import { LIMITS } from "../limits.js";
import { REFERENCE } from "./entities.js";
import { type SourceText, XmlError } from "./source-text.js";

type Fail = (message: string, offset: number) => never;

/**
 * Finds what the validator passes over or cannot place: the limit of depth, elements that are never closed, and
 * anything outside the root.
 */
function checkNesting(text: string, fail: Fail): void {
  const tokens = /<!--|<!\[CDATA\[|<\?|<!|<(\/?)([^\s/<>]*)|\S[^<]*/g;
  const insideTag = /"[^"]*"|'[^']*'|[<>]/g;
  const open: { name: string; offset: number }[] = [];
  let rootSeen = false;
  for (let match; (match = tokens.exec(text));) {
    const { 0: token, 1: slash, 2: name, index: offset } = match;
    const closer = token === "<!--" ? "-->" : token === "<?" ? "?>" : token === "<![CDATA[" ? "]]>" : undefined;
    if (closer) {
      const end = text.indexOf(closer, tokens.lastIndex);
      if (end === -1) fail(`${token} is never closed with ${closer}`, offset);
      tokens.lastIndex = end + closer.length;
    } else if (token === "<!") {
      fail("A declaration must come before the root element", offset);
    } else if (open.length === 0 && (rootSeen || name === undefined)) {
      fail(rootSeen ? "Nothing may follow the root element" : "This is not XML: it must start with an element", offset);
    } else if (name !== undefined) {
      insideTag.lastIndex = tokens.lastIndex;
      let end = insideTag.exec(text);
      while (end && end[0].length > 1) end = insideTag.exec(text);
      if (end?.[0] !== ">") fail(`The tag <${slash}${name.slice(0, 80)}> lacks a closing > or quote`, offset);
      tokens.lastIndex = insideTag.lastIndex;
      rootSeen = true;
      if (slash) {
        // The validator words a mismatch.
        if (open.pop()?.name !== name) return;
      } else if (text[end.index - 1] !== "/" && open.push({ name, offset }) > LIMITS.depth) {
        fail(`Elements nest deeper than the limit of ${LIMITS.depth}`, offset);
      }
    }
  }
  const last = open.at(-1);
  if (last) fail(`<${last.name.slice(0, 80)}> is never closed`, last.offset);
  if (!rootSeen) fail("There is no XML here", 0);
}

/** Throws at the first fault of `text`, in which the offsets of `source` hold unless `at` gives one for all of it. */
export function checkWellFormed(validator: typeof XMLValidator, source: SourceText, text: string, at?: number): void {
  const fail: Fail = (message, offset) => {
    throw new XmlError(message, source, at ?? offset);
  };
  checkNesting(text, fail);
  // The validator refuses legal entity names, such as those with a hyphen.
  const result = validator.validate(text.replace(REFERENCE, (reference) => "_".repeat(reference.length)));
  if (result === true) return;
  const { msg, line, col } = result.err;
  const cause = msg.startsWith("char '&'") ? "a bare & must be written &amp;" : msg.slice(0, 300).replace(/\.$/, "");
  fail(`The XML is not well-formed: ${cause}`, source.offsetOf(line, col));
}
