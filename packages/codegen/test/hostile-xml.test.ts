import fc from "fast-check";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../src/limits.js";
import { readXml } from "../src/read/read-xml.js";
import { generateFrom, inInterface, moduleFrom, problemsOf } from "./xml-input.js";

const withEntities = (declarations: string, content: string) =>
  `<!DOCTYPE node [${declarations}]><node>${content}</node>`;
const escaped = (text: string) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

describe("limits", () => {
  const levels = (count: number, width: number, leaf: string) =>
    Array.from(
      { length: count },
      (_, i) => `<!ENTITY e${i} "${i + 1 < count ? `&e${i + 1};`.repeat(width) : leaf}">`,
    ).join("");

  it.each([
    ["an external entity", withEntities('<!ENTITY x SYSTEM "secret.txt">', "&x;"), "is external"],
    ["an entity that refers to itself", withEntities('<!ENTITY a "&b;"><!ENTITY b "&a;">', "&a;"), "refers to itself"],
    ["entities that multiply", withEntities(levels(10, 10, "lol"), "&e0;"), "Entities expand to more than"],
    ["empty entities that multiply", withEntities(levels(10, 10, ""), '<a b="&e0;"/>'), "Entities expand to more than"],
    ["a long chain of entities", withEntities(levels(17, 1, "x"), "&e0;"), "Entities nest deeper"],
    ["deep nesting", "<node>".repeat(100_000), "1:601 error: Elements nest deeper than the limit of 100"],
    ["too much XML", new Uint8Array(LIMITS.bytes + 1), "larger than the limit of 32 MiB"],
  ])("refuses %s", (_, xml, problem) => {
    expect(problemsOf(xml)).toEqual([expect.stringContaining(problem)]);
  });

  it("reads elements nested up to the limit", () => {
    expect(problemsOf("<node>".repeat(LIMITS.depth) + "</node>".repeat(LIMITS.depth))).toEqual([]);
  });
});

const FRAGMENTS = ["*/", "*", "/", "\n", "\n\n", " ", "`", "```", "${x}", "\\", '"', "'", "@deprecated", "@internal"];
const hostileText = fc
  .array(fc.constantFrom(...FRAGMENTS, "\u2028", "\u202e", "\u200b", "\x1b[2J", "{@link x}", "evil()", "- ", "::"), {
    minLength: 1,
  })
  .map((parts) => `a${parts.join("")}`);

/** The kinds of a module's syntax nodes, which leave out what comments, names and strings say. */
function structureOf(text: string) {
  const kinds: number[] = [];
  const visit = (node: ts.Node) => {
    kinds.push(node.kind);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest));
  return kinds;
}

it("keeps every text inside its comment or string", async () => {
  const moduleWith = (raw: string, text = escaped(raw)) =>
    moduleFrom(
      inInterface(`
        <tp:docstring>${text}<pre>${text}</pre></tp:docstring><tp:added version="${text}"/>
        <tp:enum name="${text}" type="s">
          <tp:enumvalue suffix="${text}" value="${text}"><tp:docstring>${text}</tp:docstring></tp:enumvalue>
        </tp:enum>
        <!-- Go: ${raw} -->
        <method name="Go"><arg name="${text}" type="s"><tp:docstring>${text}</tp:docstring></arg></method>
        <property name="${text}" type="a{sv}" access="read"/>`),
      { knownKeys: { "org.example.Thing": { [raw.trim()]: { [`-${raw}`]: "s" } } } },
    );
  const harmless = structureOf(await moduleWith("a"));
  await fc.assert(
    fc.asyncProperty(hostileText, async (text) => {
      const module = await moduleWith(text);
      expect(structureOf(module)).toEqual(harmless);
      expect(module).toMatch(/^[\n -~]*$/);
    }),
    { seed: 1, numRuns: 150 },
  );
});

it("lets no text become a tag that tools obey", async () => {
  const module = await moduleFrom(
    inInterface("<tp:docstring><p>(@ts-ignore) x@internal</p><pre>@deprecated</pre></tp:docstring>"),
  );
  expect(module).not.toMatch(/@internal|@ts-ignore|[^\\]@deprecated/);
  expect(module).toContain("\\@deprecated");
});

it("keeps __proto__ as a key of the descriptor", async () => {
  const xml = inInterface('<property name="Data" type="a{sv}" access="read"/>');
  const module = await moduleFrom(xml, { knownKeys: { "org.example.Thing": { Data: { ["__proto__"]: "s" } } } });
  expect(module).toContain('keys: { ["__proto__"]: "s" }');
});

it("lets no interface name choose a path", async () => {
  const { files, diagnostics } = await generateFrom(inInterface("", "../../etc.passwd"));
  expect(files.size).toBe(0);
  expect(diagnostics[0].message).toContain("Invalid interface name");
});

it("gives a model or a diagnostic for any damage to a document", () => {
  const sound = withEntities(
    "<!ENTITY e \"<arg type='s'/>\">",
    `<?pi a?><interface name="a.B"><!-- Go: @x: <para>y</para> --><method name="Go">&e;<![CDATA[z]]></method></interface>`,
  );
  const edit = fc.tuple(
    fc.nat(sound.length),
    fc.nat(6),
    fc.constantFrom("", ..."<>&\"'/![]?-= ", "<constructor>", "<!--"),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const xml = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), sound);
      for (const { line, column } of readXml(xml, { name: "damaged" }).diagnostics)
        expect(line * column).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
