/** Characters that could end a line, drive a terminal, or hide or reorder text. */
const INVISIBLE = /(?![\n ])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;
const WORD = /(?:`[^`]{1,500}`|\{@link [\w$.]{1,600}\}|\S){1,1000}/g;
/** What Markdown or TSDoc would read as structure at the start of a line. */
const STRUCTURE = /^(?:[-+*>=]+|#+|\d+[.)])$/;

/** Keeps text inside its comment, and out of the hands of tools that read comments. */
function escaped(text: string): string {
  return (
    text
      .replaceAll("*/", "*\\/")
      // With stripInternal, TypeScript drops a declaration whose comment holds this anywhere.
      .replaceAll("@internal", "&#64;internal")
  );
}

function withoutTags(text: string): string {
  return text.replace(/(?<![\w\\])@/g, "\\@");
}

function wrapped(line: string, first: string, margin: string, width: number): string[] {
  const [lead] = /^ *(?:- |\d+\. )?/.exec(line)!;
  const hanging = margin + " ".repeat(lead.length);
  const lines: string[] = [];
  let current = first + lead;
  let empty = true;
  for (const [raw] of line.slice(lead.length).matchAll(WORD)) {
    const word = raw.replace(
      /(`[^`]{1,500}`|\{@link [\w$.]{1,600}\})|(?<![\w\\])@/g,
      (_, kept?: string) => kept ?? "\\@",
    );
    if (!empty && current.length + 1 + word.length > width && !STRUCTURE.test(word)) {
      lines.push(current);
      current = hanging + word;
    } else current += empty ? word : ` ${word}`;
    empty = false;
  }
  return [...lines, current];
}

/** Markdown as the lines of a doc comment, optionally after a tag. Only that tag and our links keep a live `@`. */
export function commentLines(markdown: string, width: number, tag = ""): string[] {
  const text = escaped(markdown.replace(INVISIBLE, (character) => (/\s/.test(character) ? " " : "")));
  // A list or a code block cannot share the tag's line.
  const lines = (tag && /^(?:- |\d+\. |```)/.test(text) ? `\n${text}` : text).split("\n");
  let inCode = false;
  return lines
    .flatMap((line, index) => {
      const isFence = line.trimStart().startsWith("```");
      inCode = inCode !== isFence;
      if (inCode || isFence) return [withoutTags(line)];
      return index === 0 && tag ? wrapped(line, `${tag} `, "  ", width) : wrapped(line, "", "", width);
    })
    .map((line) => line.trimEnd());
}
