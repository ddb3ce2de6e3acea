import type { SourceLocation } from "../model/model.js";

/** A decoded input, which can tell where an offset is. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text.replace(/\r\n?/g, "\n");
    for (let end = this.text.indexOf("\n"); end !== -1; end = this.text.indexOf("\n", end + 1)) {
      this.#lineStarts.push(end + 1);
    }
  }

  locate(offset: number): SourceLocation {
    const starts = this.#lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const lineText = this.text.slice(starts[low], (starts[low + 1] ?? this.text.length + 1) - 1);
    return { file: this.file, line: low + 1, column: offset - starts[low]! + 1, lineText };
  }

  offsetOf(line: number, column: number): number {
    return (this.#lineStarts[line - 1] ?? this.text.length) + column - 1;
  }
}

/** A fault after which a document cannot be read any further. */
export class XmlError extends Error {
  readonly location: SourceLocation;

  constructor(message: string, source: SourceText, offset: number) {
    super(message);
    this.location = source.locate(offset);
  }
}
