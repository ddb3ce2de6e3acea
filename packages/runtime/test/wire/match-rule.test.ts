import { formatMatchRule, parseMatchRule } from "@dbus-gen/runtime/wire";
import { expect, test } from "vitest";
import { matcherOf } from "../../src/wire/match-rule.js";

test("both of the specification's ways to quote give the same arguments", () => {
  const rule = { arg0: "'", arg1: "\\", arg2: ",", arg3: "\\\\" };
  const quoted = String.raw`arg0=''\''',arg1='\',arg2=',',arg3='\\'`;
  expect(parseMatchRule(quoted)).toEqual(rule);
  expect(parseMatchRule(String.raw`arg0=\',arg1=\,arg2=',',arg3=\\`)).toEqual(rule);
  expect(formatMatchRule(rule)).toBe(quoted);
});

test("every key is read and written, in one order", () => {
  const text =
    "arg0namespace='org',arg1path='/a/',arg63='x',destination=':1.2',eavesdrop='true'," +
    "interface='a.b',member='M',path_namespace='/a',sender='a.b',type='signal'";
  const rule = parseMatchRule(text.split(",").reverse().join(", "));
  expect(rule).toMatchObject({ arg0Namespace: "org", arg1Path: "/a/", pathNamespace: "/a", eavesdrop: true });
  expect(formatMatchRule(rule)).toBe(text);
  expect(parseMatchRule("")).toEqual({});
});

test.each([
  ["type", "has no value"],
  ["type='signal", "not closed"],
  ["type='call'", "not valid for type"],
  ["colour='red'", "not a key"],
  ["pathNamespace='/a'", "not a key"],
  ["arg64='x'", "not a key"],
  ["arg1namespace='a'", "not a key"],
  ["member='A',member='B'", "comes twice"],
  ["arg0='a',arg0path='/'", "matched twice"],
  ["path='/a',path_namespace='/a'", "both a path and"],
  ["eavesdrop='yes'", "not valid for eavesdrop"],
])("%s is refused: %s", (text, problem) => expect(() => parseMatchRule(text)).toThrow(problem));

test.each([
  [{ arg0Path: "/aa/bb/" }, "s", ["/", "/aa/", "/aa/bb/", "/aa/bb/cc/", "/aa/bb/cc"], ["/aa/b", "/aa", "/aa/bb"]],
  [{ arg0Path: "/aa/" }, "o", ["/", "/aa/bb"], ["/aa"]],
  [{ arg0Namespace: "a.b" }, "s", ["a.b", "a.b.c"], ["a.bc", "a"]],
  [{ arg0: "/a" }, "s", ["/a"], ["/a/b"]],
  [{ arg0: "/a" }, "o", [], ["/a"]],
  [{ arg1: "a" }, "s", [], ["a"]],
])("%o on an argument of type %s", (rule, signature, matching, others) => {
  const matches = (value) => matcherOf(rule)({ signature, body: [value] });
  expect([...matching, ...others].filter(matches)).toEqual(matching);
});

test("a path namespace ends at a slash", () => {
  const within = (pathNamespace) => ["/", "/a", "/a/b", "/ab"].filter((path) => matcherOf({ pathNamespace })({ path }));
  expect(within("/a")).toEqual(["/a", "/a/b"]);
  expect(within("/")).toHaveLength(4);
});
