const COMMAND = /^\s*[@\\](?:brief|param|returns?|li)[ []/;
const INLINE = /(?<![\w@\\])[@\\](a|c|p|ref) +([\w/-]{1,80}(?:(?:\.|::)[\w-]{1,80}){0,20})/g;

/** Without one of its commands, `@c` may be gtk-doc citing an argument named `c`. */
export function isDoxygen(lines: readonly string[]): boolean {
  return lines.some((line) => COMMAND.test(line));
}

/** A line that starts one of gtk-doc's fields in Doxygen's words, in those of gtk-doc. */
export function asField(line: string): string {
  return line
    .replace(/^\s*[@\\]param ?(?:\[[\w, ]{1,8}\])? +([\w-]+):?(?: |$)/, "@$1: ")
    .replace(/^\s*[@\\]returns? /, "@returns: ")
    .replace(/^\s*[@\\](since|deprecated)(?: |$)/, "@$1: ");
}

/** Doxygen's other commands as plain lines. A blank one ends the field or paragraph before it. */
export function withoutCommands(line: string): string[] {
  return line
    .replace(/^(\s*)[@\\](?:brief|details) +/, "\n$1")
    .replace(/^(\s*)[@\\]note /, "\n$1Note: ")
    .replace(/^(\s*)[@\\]warning /, "\n$1Warning: ")
    .replace(/^(\s*)[@\\](?:see|sa) /, "\n$1See ")
    .replace(/^(\s*)[@\\]li /, "\n$1- ")
    .replace(/^\s*[@\\](?:end)?(?:code|verbatim)$/, "```")
    .replace(INLINE, (_, command: string, word: string) =>
      /^[ap]$/.test(command) && /^[A-Za-z_]\w*$/.test(word) ? `@${word}` : `\`${word.replaceAll("::", ".")}\``,
    )
    .split("\n");
}
