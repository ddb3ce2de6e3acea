import { quoted } from "../model/diagnostic.js";
import { SourceText, XmlError } from "./source-text.js";

/** A byte-order mark, or the zero half of a first ASCII character, says more than a declaration can. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "UTF-32";
  if (a === 0xef && b === 0xbb && c === 0xbf) return "UTF-8";
  if ((a === 0xff && b === 0xfe) || b === 0) return "UTF-16LE";
  if ((a === 0xfe && b === 0xff) || a === 0) return "UTF-16BE";
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(head)?.[1];
  // The declaration could be read as ASCII, so the file was converted and the label left behind.
  return label === undefined || /^(utf-?(16|32)|ucs|unicode$)/i.test(label) ? undefined : label;
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Streaming avoids a shortcut in some versions of Node, which reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeBytes(file: string, bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? "UTF-8";
  try {
    return decodeAs(encoding, bytes, true);
  } catch (cause) {
    if (cause instanceof RangeError) {
      const message = `The encoding ${quoted(encoding)} is not supported; save the file as UTF-8`;
      throw new XmlError(message, new SourceText(file, decodeAs("UTF-8", bytes.subarray(0, 200), false)), 0);
    }
    const source = new SourceText(file, decodeAs(encoding, bytes, false));
    const remedy = 'save the file as UTF-8, or declare its encoding: <?xml version="1.0" encoding="ISO-8859-1"?>';
    throw new XmlError(`This is not valid ${encoding}; ${remedy}`, source, Math.max(0, source.text.indexOf("\uFFFD")));
  }
}

/** The text of a document, however it was saved. */
export function decode(file: string, xml: string | Uint8Array): SourceText {
  const text = typeof xml === "string" ? xml : decodeBytes(file, xml);
  let end = text.length;
  // C programs write the terminator, and DOS programs an end-of-file mark.
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  return new SourceText(file, text.slice(0, end).replace(/^\uFEFF+/, ""));
}
