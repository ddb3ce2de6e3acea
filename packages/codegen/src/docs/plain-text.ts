import { type Block, codeBlock, dedent, indentOf, labelled, linesOf, paragraph } from "./blocks.js";
import { inline } from "./inline.js";

const MAX_NESTING = 8;
const BULLET = /^\s*(?:[*•-]|(\d{1,2}|#)[.)]) +(?=\S)/;
/** A line of a table of values, such as `2: Paused` or `FLAG_FAST = 4`. */
const VALUE_LINE = /^\s*(?:-?\d\w*|[A-Z][A-Z\d]*_\w+) ?[:=] /;
const RULE = /^\s*[=~^*+|-][=~^*+| -]{3,}$/;
const FENCE = /^\s*(?:```|\|\[)/;

/** Reads lines of plain text, reStructuredText or Markdown, which agree on most of what documentation uses. */
class TextReader {
  readonly #lines: readonly string[];
  readonly #depth: number;
  #at = 0;

  constructor(lines: readonly string[], depth: number) {
    this.#lines = lines;
    this.#depth = depth;
  }

  read(): Block[] {
    if (this.#depth > MAX_NESTING) return paragraph(inline(this.#lines.join(" ")));
    const blocks: Block[][] = [];
    while (this.#skipBlank() !== undefined) blocks.push(this.#block(this.#lines[this.#at]!));
    return blocks.flat();
  }

  #skipBlank(): string | undefined {
    while (this.#lines[this.#at] === "") this.#at++;
    return this.#lines[this.#at];
  }

  #takeWhile(test: (line: string) => boolean): string[] {
    const start = this.#at;
    while (this.#at < this.#lines.length && test(this.#lines[this.#at]!)) this.#at++;
    return this.#lines.slice(start, this.#at);
  }

  #takeIndented(margin: number): string[] {
    return this.#takeWhile((line) => line === "" || indentOf(line) > margin);
  }

  #nested(lines: readonly string[]): Block[] {
    return new TextReader(lines, this.#depth + 1).read();
  }

  #block(line: string): Block[] {
    if (FENCE.test(line)) return this.#fenced(line);
    if (line.trimStart().startsWith(".. ")) return this.#directive(line);
    if (BULLET.test(line)) return this.#list(line);
    if (RULE.test(line)) {
      const table = this.#takeWhile(Boolean);
      return table.length > 1 ? codeBlock(table) : [];
    }
    if (this.#startsValues()) {
      const items = this.#takeWhile((next) => VALUE_LINE.test(next)).map((value) => paragraph(inline(value)));
      return [{ kind: "list", ordered: false, items }];
    }
    return this.#paragraph(line);
  }

  #startsValues(): boolean {
    return VALUE_LINE.test(this.#lines[this.#at]!) && VALUE_LINE.test(this.#lines[this.#at + 1] ?? "");
  }

  #fenced(first: string): Block[] {
    this.#at++;
    const oneLine = /^\s*(?:```|\|\[)(.+)(?:```|\]\|)$/.exec(first);
    if (oneLine) return codeBlock([oneLine[1]!.trim()]);
    const lines = this.#takeWhile((line) => !/^\s*(?:```|\]\|)/.test(line));
    this.#at++;
    return codeBlock(lines);
  }

  #directive(first: string): Block[] {
    this.#at++;
    const body = this.#takeIndented(indentOf(first));
    const [, name = "", rest = ""] = /^\s*\.\. (?:([\w-]+)::|\[#[\w-]*\])(.*)/.exec(first) ?? [];
    if (/^(code|code-block|sourcecode|parsed-literal)$/.test(name)) return codeBlock(body);
    if (/^(include|image|figure|toctree|rubric)$/.test(name) || (name === "" && rest === "")) return [];
    const label = name === "" ? "Note" : name[0]!.toUpperCase() + name.slice(1);
    return labelled(`${label}:`, this.#nested([rest.trim(), ...dedent(body)]));
  }

  #list(first: string): Block[] {
    const isOrdered = (line: string): boolean | undefined => BULLET.exec(line)?.slice(1).some(Boolean);
    const ordered = isOrdered(first)!;
    // Numbers that do not count from one are values, which Markdown would renumber.
    const counted = ordered && /^\s*[1#][.)]/.test(first);
    const items: Block[][] = [];
    for (let line = this.#skipBlank(); line && isOrdered(line) === ordered; line = this.#skipBlank()) {
      this.#at++;
      const [marker, number] = BULLET.exec(line)!;
      const rest = this.#takeWhile((next) => next !== "" && !BULLET.test(next)).map((next) => next.trim());
      const head = (ordered && !counted ? `${number}: ` : "") + line.slice(marker.length);
      const body = dedent(this.#takeIndented(indentOf(line)));
      items.push(this.#nested([head, ...rest, "", ...body]));
    }
    return [{ kind: "list", ordered: counted, items }];
  }

  #paragraph(first: string): Block[] {
    this.#at++;
    const rest = this.#takeWhile((line) => {
      // A dash can also begin a line of wrapped prose.
      const startsList = BULLET.test(line) && /[:.]$/.test(this.#lines[this.#at - 1]!);
      return line !== "" && !startsList && !FENCE.test(line) && !RULE.test(line) && !this.#startsValues();
    });
    const text = inline([first, ...rest].join(" "));
    const underlined = rest.length === 0 && RULE.test(this.#lines[this.#at] ?? "");
    if (underlined) this.#at++;
    if (underlined || /^#{1,6} /.test(text)) return paragraph(`**${text.replace(/^#+ /, "")}**`);
    if (!text.endsWith("::")) return paragraph(text);
    const literal = codeBlock(this.#takeIndented(indentOf(rest.at(-1) ?? first)));
    return [...paragraph(text.slice(0, /(^| )::$/.test(text) ? -2 : -1).trim()), ...literal];
  }
}

export function readPlainText(text: string): Block[] {
  return new TextReader(linesOf(text), 0).read();
}
