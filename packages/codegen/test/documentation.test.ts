import { expect, it } from "vitest";
import { readXml } from "../src/read/read-xml.js";
import { inInterface, moduleFrom } from "./xml-input.js";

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

it.each(["@", "\\"])("reads the rest of Doxygen, written with %s", (sign) => {
  const comment = `<!--
    %brief Holds %p speed if %c true.
    %param[in] speed: How fast.
    %note It is loud.
    %deprecated Use Run.
  -->`;
  expect(methodAfter(comment.replaceAll("%", sign), '<arg name="speed" type="u"/>')).toMatchObject({
    doc: "Holds {@param speed} if `true`.\n\nNote: It is loud.",
    in: [{ doc: "How fast." }],
    deprecated: "Use Run.",
  });
});

it("leaves gtk-doc's arguments alone when they are named like Doxygen's commands", () => {
  expect(methodAfter("<!-- Go: Adds @a to @c twice. -->").doc).toBe("Adds {@param a} to {@param c} twice.");
});

it("reads dox:d on members and arguments", () => {
  const content = `<dox:d><![CDATA[
      Goes <b>now</b>, by one of:
      @li road
      @li rail
    ]]></dox:d><arg name="speed" type="u"><dox:d>How fast.</dox:d></arg>`;
  expect(methodAfter("", content)).toMatchObject({
    doc: "Goes **now**, by one of:\n\n- road\n- rail",
    in: [{ doc: "How fast." }],
  });
});

it("tells a margin of stars from a list", () => {
  const starred = "<!--\n * Go:\n * @speed: How fast.\n *\n * Starts the\n * engine.\n -->";
  expect(methodAfter(starred, '<arg name="speed" type="u"/>')).toMatchObject({
    doc: "Starts the engine.",
    in: [{ doc: "How fast." }],
  });
  expect(methodAfter("<!--\n * starts it\n * warms it\n-->").doc).toBe("- starts it\n- warms it");
});

it("finds gtk-doc's closing tags with no blank line before them", () => {
  expect(methodAfter("<!--\n Go:\n\n Starts.\n Since: 1.0\n Deprecated: 1.2: Use Run.\n-->")).toMatchObject({
    doc: "Starts.",
    since: "1.0",
    deprecated: "1.2: Use Run.",
  });
});

it.each([
  ["alone", "<!-- Starts the engine. -->", "Starts the engine."],
  ["before a named argument", '<!-- The speed to reach. --><arg name="speed" type="u"/>', undefined],
  ["after an argument", '<arg type="u"/><!-- The speed to reach. -->', undefined],
  ["one for each argument", '<!-- The speed to reach. --><arg type="u"/><!-- The gear --><arg type="u"/>', undefined],
])("decides whether a comment inside a member is about it: %s", (_, content, doc) => {
  expect(methodAfter("", content).doc).toBe(doc);
});

it("keeps doc:doc's titles, lists, introductions and cross-references", () => {
  const content = `<doc:doc>
    <doc:description><doc:title>Gears</doc:title>Pick one.</doc:description>
    <doc:list>Values of <doc:tt>gear</doc:tt>:
      <doc:item><doc:term>low</doc:term><doc:definition>Slow.</doc:definition></doc:item>
    </doc:list>
    <doc:seealso><doc:ref type="description" to="gears">Gears</doc:ref></doc:seealso>
  </doc:doc>`;
  expect(methodAfter("", content).doc).toBe(
    "**Gears**\n\nPick one.\n\nValues of `gear`:\n\n- low: Slow.\n\nSee also: Gears",
  );
});

it("links members that are cited with the end of their interface's name", async () => {
  const refs = ["Thing.Go", "Thing::Gone", "Other.Go"].map((name) => `<doc:ref>${name}</doc:ref>`).join(" ");
  const members = `<method name="Go"><doc:doc><doc:para>${refs}</doc:para></doc:doc></method><signal name="Gone"/>`;
  expect(await moduleFrom(inInterface(members))).toContain(
    "{@link ThingProxy.go} {@link ThingSignals.gone} `Other.Go`",
  );
});
