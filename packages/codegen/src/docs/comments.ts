import { indentOf, linesOf } from "./blocks.js";
import { asField, isDoxygen, withoutCommands } from "./doxygen.js";

/** An XML comment before an element. */
export interface Comment {
  readonly text: string;
  /** It starts a line, and no blank line follows it. */
  adjacent: boolean;
}

export interface DocComment {
  /** The `@name: text` lines of gtk-doc: arguments, and a few of its own such as `since`. */
  readonly fields: ReadonlyMap<string, string>;
  readonly body: string;
}

const FIELD = /^\s*@([\w-]+):(.*)/;

const STAR = /^\s*\*(?= |$)/;

/** Without the stars down the side of a comment in the style of C. A list has no empty item, and no fields. */
function unstarred(text: string): string {
  const lines = linesOf(text.replace(/^\*+(?=\s)/, "*"));
  const bare = lines.map((line) => line.replace(STAR, ""));
  const isMargin =
    lines.every((line) => line === "" || STAR.test(line)) &&
    bare.some((line, index) => (line === "" ? lines[index] !== "" : FIELD.test(asField(line))));
  return isMargin ? bare.join("\n") : text;
}

/** gtk-doc needs no blank line before its closing tags. One that is indented further belongs to an item of a list. */
function withTagsApart(lines: readonly string[]): string[] {
  const margin = indentOf(lines.find(Boolean) ?? "");
  return lines.flatMap((line) =>
    /^\s*(?:Since|Deprecated): \d/.test(line) && indentOf(line) <= margin ? ["", line] : [line],
  );
}

/** Fields come first, and each runs to the next one or to a blank line. */
function readFields(firstLine: string, lines: readonly string[], doxygen = isDoxygen(lines)): DocComment {
  const fields = new Map<string, string>();
  const body = firstLine === "" ? [] : [firstLine];
  let field: string | undefined;
  let inBody = false;
  for (const written of doxygen ? lines.flatMap(withoutCommands) : lines) {
    const line = doxygen ? asField(written) : written;
    const [, name, text] = FIELD.exec(line) ?? [];
    const isField = name !== undefined && (!inBody || line !== written || name.toLowerCase() === "since");
    if (isField) fields.set((field = name), text!);
    else if (field !== undefined && line !== "") fields.set(field, `${fields.get(field)}\n${line}`);
    else {
      field = undefined;
      inBody ||= line !== "";
      body.push(line);
    }
  }
  return { fields, body: withTagsApart(body).join("\n") };
}

/** The text of an element that is known to hold Doxygen. */
export function readDoxygen(text: string): DocComment {
  return readFields("", linesOf(text), true);
}

/** Not a licence, a heading such as `Signals`, a note between maintainers, or XML that was commented out. */
function isProse(text: string): boolean {
  const isOther =
    /<\/?(?:node|interface|method|signal|property|arg|annotation)\b|Copyright|SPDX-|\b(?:TODO|FIXME|XXX)\b/;
  return !isOther.test(text) && !/^\s*[\w.]+:\s*\n/.test(text) && (text.match(/[A-Za-z]{2,}/g)?.length ?? 0) >= 3;
}

/** The gtk-doc comment that is headed with `name`, or else a sentence that stands directly above the element. */
export function findDocComment(name: string, comments: readonly Comment[]): DocComment | undefined {
  for (const { text } of comments.toReversed()) {
    const [first = "", ...lines] = linesOf(unstarred(text).trimStart());
    // Interfaces are often headed with the end of their name.
    const heading = /^([\w.-]+)(?::|$)/.exec(first);
    if (heading && `.${name}`.toLowerCase().endsWith(`.${heading[1]!.toLowerCase()}`)) {
      return readFields(first.slice(heading[0].length).trim(), lines);
    }
  }
  const last = comments.at(-1);
  if (!last?.adjacent) return undefined;
  const text = unstarred(last.text);
  if (isProse(text)) return readFields("", linesOf(text));
  // A heading that was misspelled, or left behind by a rename.
  const [heading = "", ...lines] = linesOf(text.trimStart());
  return /^[\w.]+:$/.test(heading) && FIELD.test(lines[0] ?? "") ? readFields("", lines) : undefined;
}
