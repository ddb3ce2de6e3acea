import { LIMITS } from "../limits.js";
import { type SourceText, XmlError } from "./source-text.js";

export const REFERENCE = /&(#?[\w.:-]{1,200});/g;

const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** What `&lt;` or `&#x3c;` stands for, given the part between `&` and `;`. */
export function builtInEntity(name: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return PREDEFINED.get(name);
  const code = Number(`0${name.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The entities of one document, and what is left of its budget for expanding them. */
export class Entities {
  readonly #source: SourceText;
  readonly #declared: ReadonlyMap<string, string | undefined>;
  readonly #onUnknown: (name: string, offset: number) => void;
  readonly #open: string[] = [];
  #spent = 0;

  constructor(
    source: SourceText,
    declared: ReadonlyMap<string, string | undefined>,
    onUnknown: (name: string, offset: number) => void,
  ) {
    this.#source = source;
    this.#declared = declared;
    this.#onUnknown = onUnknown;
  }

  isDeclared(name: string): boolean {
    return this.#declared.has(name) && !PREDEFINED.has(name);
  }

  /** Hands the value of a declared entity to `use`, which may enter further entities. */
  enter<T>(name: string, offset: number, use: (value: string) => T): T {
    const fail = (message: string): never => {
      throw new XmlError(
        message,
        this.#source,
        Math.max(offset, this.#source.text.indexOf(`&${this.#open[0] ?? name};`, offset)),
      );
    };
    const value = this.#declared.get(name) ?? fail(`The entity &${name}; is external, and those are never read`);
    if (this.#open.includes(name)) fail(`The entity &${name}; refers to itself`);
    if (this.#open.length >= LIMITS.entityDepth) fail(`Entities nest deeper than the limit of ${LIMITS.entityDepth}`);
    // Even an empty entity takes time to expand.
    this.#spent += Math.max(value.length, 8);
    if (this.#spent > LIMITS.entityCharacters) {
      fail(`Entities expand to more than the limit of ${LIMITS.entityCharacters} characters`);
    }
    this.#open.push(name);
    const result = use(value);
    this.#open.pop();
    return result;
  }

  expand(text: string, offset: number): string {
    if (!text.includes("&")) return text;
    return text.replace(REFERENCE, (reference, name: string) => {
      if (this.isDeclared(name)) return this.enter(name, offset, (value) => this.expand(value, offset));
      const character = builtInEntity(name);
      if (character === undefined) this.#onUnknown(name, offset);
      return character ?? reference;
    });
  }
}
