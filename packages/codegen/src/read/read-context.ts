import { type Diagnostic, error, warning } from "../model/diagnostic.js";
import type { SourceLocation } from "../model/model.js";
import type { XmlElement } from "../xml/element.js";
import type { SourceText } from "../xml/source-text.js";

/** One document being read, and where its problems go. */
export class ReadContext {
  readonly #source: SourceText;
  readonly #diagnostics: Diagnostic[];
  readonly #lenient: boolean;

  constructor(source: SourceText, diagnostics: Diagnostic[], lenient: boolean) {
    this.#source = source;
    this.#diagnostics = diagnostics;
    this.#lenient = lenient;
  }

  /** Where an element is, or the value of one of its attributes. */
  locate(element: XmlElement, attribute?: string): SourceLocation {
    const { text } = this.#source;
    const attributes = /(?:<[^\s>]+)?\s+([^\s=>]+)\s*=\s*("[^"]*"|'[^']*')/y;
    attributes.lastIndex = element.offset;
    for (let match; attribute !== undefined && (match = attributes.exec(text));) {
      if (match[1] === attribute) return this.#source.locate(attributes.lastIndex - match[2]!.length + 1);
    }
    return this.#source.locate(element.offset);
  }

  warn(message: string, element: XmlElement, attribute?: string): void {
    this.#diagnostics.push(warning(message, this.locate(element, attribute)));
  }

  /** Reports a part that cannot be used. Nobody can mend what a live service says, so there it is only a warning. */
  reject(message: string, element: XmlElement, attribute?: string): undefined {
    if (this.#lenient) this.warn(`${message}; it is skipped`, element, attribute);
    else this.#diagnostics.push(error(message, this.locate(element, attribute)));
    return undefined;
  }
}
