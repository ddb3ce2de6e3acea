/** Every documentation format is read into these, and they are written as Markdown. */
export type Block =
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "code"; readonly lines: readonly string[] }
  | { readonly kind: "list"; readonly ordered: boolean; readonly items: readonly (readonly Block[])[] };

export function paragraph(text: string): Block[] {
  return text === "" ? [] : [{ kind: "paragraph", text }];
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

export function linesOf(text: string): string[] {
  return text.split("\n").map((line) => line.replaceAll("\t", "        ").trimEnd());
}

/** Removes the common indentation, and blank lines at both ends. */
export function dedent(lines: readonly string[]): string[] {
  const margin = lines.reduce((least, line) => (line === "" ? least : Math.min(least, indentOf(line))), Infinity);
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).map((line) => line.slice(margin));
}

export function codeBlock(lines: readonly string[]): Block[] {
  return lines.some(Boolean) ? [{ kind: "code", lines: dedent(lines) }] : [];
}

/** Joins a label to the first paragraph: the term of a definition, or `Note:`. */
export function labelled(label: string, blocks: readonly Block[]): Block[] {
  const [first, ...rest] = blocks;
  if (first?.kind === "paragraph") return [...paragraph(`${label} ${first.text}`.trim()), ...rest];
  return [...paragraph(label), ...blocks];
}

function blockToMarkdown(block: Block): string {
  if (block.kind === "paragraph") return block.text;
  if (block.kind === "code")
    return ["```text", ...block.lines.map((line) => line.replaceAll("```", "'''")), "```"].join("\n");
  const items = block.items.map((item, index) => {
    const marker = block.ordered ? `${index + 1}. ` : "- ";
    return marker + toMarkdown(item).replace(/\n(?!\n)/g, `\n${" ".repeat(marker.length)}`);
  });
  return items.join(block.items.some((item) => item.length > 1) ? "\n\n" : "\n");
}

export function toMarkdown(blocks: readonly Block[]): string {
  return blocks.map(blockToMarkdown).filter(Boolean).join("\n\n");
}
