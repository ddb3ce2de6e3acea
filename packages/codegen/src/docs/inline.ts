// Every repetition in this file is bounded, so that hostile text takes linear time.

export function codeSpan(text: string): string {
  const code = text.replace(/\s+/g, " ").replaceAll("`", "'").trim();
  return code === "" ? "" : `\`${code}\``;
}

/** Cites `Member`, `a.b.Member`, `a.b:Property` or `a.b::Signal`. The emitter links those that it can resolve. */
export function reference(target: string): string {
  const name = target.trim().replace(/\(\)$/, "");
  return /^[\w.:-]{1,600}$/.test(name) ? `{@link ${name}}` : codeSpan(target);
}

export function webLink(label: string, url: string): string {
  if (!/^https?:\/\/[^\s<>`]{1,500}$/.test(url)) return label;
  return label === "" || label === url ? url : `[${label}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}

function role(name: string, content: string): string {
  const [, label, target = content] = /^([^<]+)<(.*)>$/.exec(content) ?? [];
  if (label !== undefined) return label.trim();
  return name === "ref" && target.includes(".") ? reference(target) : codeSpan(target);
}

function interpreted(content: string): string {
  const [, label, url] = /^([^<]*)<(.*)>$/.exec(content) ?? [];
  return label === undefined ? content : webLink(label.trim(), url!);
}

const CONSTANTS = new Map(Object.entries({ TRUE: "true", FALSE: "false" }));
const DOTTED = String.raw`[a-z]\w{0,80}(?:\.\w{1,80}){2,20}`;

/** Each pattern has one group, or two, which its function takes. The first that matches wins. */
const RULES: readonly [RegExp, (first: string, second: string) => string][] = [
  [/(\{@link [\w.:-]{1,600}\}|https?:\/\/[^\s`]{1,500})()/, (kept) => kept],
  [/``(.{1,500}?)``()/, codeSpan],
  [/:([a-z:]{1,20}):`([^`]{1,500})`/, role],
  [/`([^`]{1,500})`__?()/, interpreted],
  [/`([^`]{1,500})`()/, codeSpan],
  [/(?<![\w@.])@([A-Za-z_]\w{0,80}(?:-\w{1,80}){0,8})()/, (name) => `{@param ${name}}`],
  [/(?<![\w%])%([A-Za-z_]\w{1,80})()/, (name) => codeSpan(CONSTANTS.get(name) ?? name)],
  [new RegExp(String.raw`(?<![\w&])#(${DOTTED}(?:::?\w[\w-]{0,80})?|[A-Z]\w{1,80}(?:::?\w{1,80})?)(\(\)|)`), reference],
  [new RegExp(String.raw`(?<![\w./-])(${DOTTED}|[A-Z]\w{1,80})(\(\))`), reference],
  [new RegExp(String.raw`(?<![\w./@-])(org(?:\.\w{1,80}){1,20}\.[A-Z]\w{0,80})()(?![\w/]|\.\w)`), reference],
  [/(?<![\w./-])([a-z]\w{1,80}\(\))()/, codeSpan],
  [/ ?\[#([\w-]{1,80})\]_()/, () => ""],
  // Markdown would hide it as an HTML tag.
  [/(<)(?!https?:)([A-Za-z/!?])/, (_, next) => `\\<${next}`],
];

const ANY_RULE = new RegExp(RULES.map(([pattern]) => pattern.source).join("|"), "g");

/** One paragraph of gtk-doc, reStructuredText, Markdown or plain text, as one line of Markdown. */
export function inline(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .trim()
    .replace(ANY_RULE, (_, ...groups: (string | undefined)[]) => {
      const index = groups.findIndex((group) => group !== undefined);
      return RULES[index / 2]![1](groups[index]!, groups[index + 1]!);
    });
}
