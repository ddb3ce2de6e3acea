import { expect, it } from "vitest";
import { moduleFrom, problemsOf } from "./xml-input.js";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const METHOD = '<method name="Order"><arg name="size" type="u" direction="in"/></method>';
const INTERFACE = `<interface name="org.example.Cafe">
  <!--
    Order:
    @size: In cl.

    A café crème
    for 2 €.
  -->
  ${METHOD}
</interface>`;
const BODY = `<node>\n${INTERFACE}\n</node>\n`;
const CLEAN = DECLARATION + BODY;

const declared = (encoding: string) => CLEAN.replace("UTF-8", encoding);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

it.each(
  Object.entries({
    "a byte-order mark": Buffer.from(`\uFEFF${CLEAN}`),
    "a byte-order mark left in a string": `\uFEFF${CLEAN}`,
    "UTF-16LE": utf16(`\uFEFF${declared("UTF-16")}`),
    "UTF-16BE": utf16(`\uFEFF${declared("UTF-16")}`).swap16(),
    "UTF-16 with no mark, declared as UTF-8": utf16(CLEAN),
    "UTF-8 declared as UTF-16": Buffer.from(declared("UTF-16")),
    "windows-1252": Buffer.from(declared("windows-1252").replace("€", "\x80"), "latin1"),
    "ISO-8859-15": Buffer.from(declared("ISO-8859-15").replace("€", "\xa4"), "latin1"),
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "blank lines before the declaration": `\n  \n${CLEAN}`,
    "a licence before the declaration": `<!-- Copyright -- nobody -->\n${CLEAN}`,
    "a closing NUL": `${CLEAN}\0`,
    "single quotes": CLEAN.replaceAll('"', "'"),
    tabs: CLEAN.replace(/^ +/gm, (spaces) => "\t".repeat(spaces.length / 2)),
    'direction="In"': CLEAN.replace('"in"', '"In"'),
    "no direction": CLEAN.replace(' direction="in"', ""),
    "spaces around a value": CLEAN.replace('type="u"', 'type = " u "'),
    "nested nodes": `<node><node name="a"><node name="b">${INTERFACE}</node></node></node>`,
    "an interface as the root": INTERFACE,
    "junk in the DOCTYPE": `<!DOCTYPE node PUBLIC "a>b"\\n\\t "c">${BODY}`,
    "character references": CLEAN.replace("Cafe", "&#67;&#x61;fe"),
    "entities in entities": `<!DOCTYPE node [<!-- it's ] --><!ENTITY a "org"><!ENTITY b-c '&a;.example'>]>${BODY.replace("org.example", "&b-c;")}`,
    "an entity that holds elements": `<!DOCTYPE node [<!ENTITY order '${METHOD}'>]>${BODY.replace(METHOD, "&order;")}`,
  }),
)("gives the same module for a file with %s", async (_, xml) => {
  const clean = await moduleFrom(CLEAN);
  expect(clean).toContain("A café crème for 2 €.");
  expect(await moduleFrom(xml)).toBe(clean);
});

it("does not guess an undeclared legacy encoding", () => {
  expect(problemsOf(Buffer.from(BODY, "latin1"))).toEqual([
    expect.stringMatching(/^7:10 error: This is not valid UTF-8; .* declare its encoding/),
  ]);
});

it("names an encoding that it cannot read", () => {
  expect(problemsOf(Buffer.from(declared("EBCDIC")))[0]).toContain('The encoding "EBCDIC" is not supported');
});
