import { expect, it } from "vitest";
import { readXml } from "../src/read/read-xml.js";
import { inInterface } from "./xml-input.js";

function methodAfter(before: string, content = "") {
  return readXml(inInterface(`${before}<method name="Go">${content}</method>`), { name: "-" }).node.interfaces[0]
    .methods[0];
}

it.each([
  ["wrapped prose", "One\n   two\n - three.", "One two - three."],
  ["a list", "Either:\n- this\n  one\n- that", "Either:\n\n- this one\n- that"],
  ["numbered values", "0) off\n5) on", "- 0: off\n- 5: on"],
  ["a table of values", "Flags:\nF_A = 1, slow\nF_B = 2, fast", "Flags:\n\n- F_A = 1, slow\n- F_B = 2, fast"],
  ["a gtk-doc listing", "|[\n  a\n    b\n]|", "```text\na\n  b\n```"],
  ["a heading", "Usage\n=====\n\nText", "**Usage**\n\nText"],
  ["a directive with nothing to show", "Text\n\n.. include:: more.rst", "Text"],
  ["a labelled role", "See :ref:`the store <a.b.Store>`.", "See the store."],
  ["sigils", "%FALSE, 5%, @size, me@example.org, free()", "`false`, 5%, {@param size}, me@example.org, `free()`"],
  ["a tag that is only text", "Uses <uuid> and <para>", "Uses \\<uuid> and \\<para>"],
  ["tags in a code span", "Write ``<b>x</b>``.", "Write `<b>x</b>`."],
  ["tags closed out of order", "<para><literal>a</para></literal> b", "`a`\n\n\\</literal> b"],
  ["a link that is not to the web", '<ulink url="javascript:x">here</ulink>', "here"],
])("reads %s", (_, text, markdown) => {
  expect(methodAfter(`<!--\nGo:\n\n${text}\n-->`).doc).toBe(markdown);
});

it.each([
  ["a sentence directly above", "<!-- Starts the engine. -->\n", "Starts the engine."],
  ["a sentence set apart", "<!-- Starts the engine. -->\n\n", undefined],
  ["a heading", "<!-- Methods -->\n", undefined],
  ["XML that was commented out", '<!-- <method name="Old thing here"/> -->\n', undefined],
  ["the comment of another member", "<!--\nStop:\nStops the engine.\n-->\n", undefined],
  ["a comment with a stale heading", "<!--\nStart:\n@speed: How fast.\n\nStarts it.\n-->\n", "Starts it."],
  ["the end of the line before", '<signal name="S"/> <!-- Says that it went. -->\n', undefined],
])("decides whether %s is documentation", (_, comment, doc) => {
  expect(methodAfter(comment).doc).toBe(doc);
});

it("does not mistake an argument named since for a version", () => {
  const method = methodAfter("<!-- Go:\n@since: The first day.\n-->", '<arg name="since" type="t"/>');
  expect(method).toMatchObject({ since: undefined, in: [{ doc: "The first day." }] });
});

it("reads Doxygen's commands", () => {
  const comment = "<!--\n@brief Starts the engine.\n@param [in] speed How fast.\n@return Whether it ran.\n-->";
  expect(methodAfter(comment, '<arg name="speed" type="u"/><arg type="b" direction="out"/>')).toMatchObject({
    doc: "Starts the engine.",
    in: [{ doc: "How fast." }],
    returns: "Whether it ran.",
  });
});

it.each([
  ["DEPRECATED: Use Run.", "Use Run."],
  ["This method was deprecated in version 2.", "This method was deprecated in version 2."],
  ["Replaces the deprecated Start.", undefined],
])("decides whether %j is a deprecation", (text, deprecated) => {
  expect(methodAfter(`<!-- Go: ${text} -->`).deprecated).toBe(deprecated);
});

it("turns the rows of a table into a list", () => {
  const table = "<table><tr><th>Key</th><th>Use</th></tr><tr><td><code>a</code></td><td>All</td></tr></table>";
  expect(methodAfter("", `<tp:docstring>${table}</tp:docstring>`).doc).toBe("- Key | Use\n- `a` | All");
});
