import fc from "fast-check";
import { expect, it } from "vitest";
import { ts } from "../../src/compiler/compiler.js";
import { tagLinesOn } from "../../src/read/tags/comments.js";
import { parseTag } from "../../src/read/tags/parse.js";

const SETTINGS = { seed: 7, numRuns: 2000 };
const SYNTAX = [..." \t,.\"'\\=[]{}()@-*/a1é\u2028", "...", "omitempty", "default=", "prefix=", "epoch=", "\\u00"];
const noise = fc.string({ unit: fc.oneof(fc.constantFrom(...SYNTAX), fc.string({ unit: "binary", maxLength: 1 })) });
const anyText = fc.string({ unit: "binary" }).filter((text) => !text.includes("\uFFFD"));

/** The tag lines of each field in an interface with this body. */
function linesIn(body: string): string[][] {
  const file = ts.createSourceFile("m.ts", `interface M {\n${body}\n}`, ts.ScriptTarget.Latest, true);
  const { members } = file.statements[0] as ts.InterfaceDeclaration;
  return members.map((member) => tagLinesOn(member, "map").map(({ text }) => text));
}

it("gives a tag for any text, and a remedy with any fault", () => {
  const holds = (text: string) => {
    const { role, key, fault } = parseTag(text);
    expect(["field", "hidden", "whole", "spread"]).toContain(role);
    expect(key === undefined || (role === "field" && key.length > 0)).toBe(true);
    expect([fault?.message, fault?.help]).not.toContain("");
  };
  fc.assert(fc.property(noise, holds), SETTINGS);
});

it("reads back any quoted key and any JSON default", () => {
  const holds = (key: string, value: unknown) => {
    const json = JSON.stringify(value);
    fc.pre(!json.includes("\uFFFD"));
    expect(parseTag(`${JSON.stringify(key)},omitempty default=${json} and prose`)).toEqual({
      role: "field",
      key: [key],
      omitEmpty: true,
      default: { text: json, json: JSON.parse(json) },
    });
  };
  fc.assert(fc.property(anyText, fc.jsonValue({ stringUnit: "binary", maxDepth: 3 }), holds), SETTINGS);
});

it("gives a comment's tag to its own field alone, whatever the comment holds", () => {
  const forms = fc.constantFrom(
    (text: string) => `/** @map ${text} */\nb: 1;`,
    (text: string) => `/*\n * prose\n * @map ${text}\n */ b: 1;`,
    (text: string) => `// @map ${text}\nb: 1;`,
    (text: string) => `b: 1; // @map ${text}`,
    (text: string) => `b: 1 /* @map ${text} */,`,
  );
  const oneLine = noise.filter((text) => !/\*\/|[\r\n\u2028\u2029]/.test(text));
  const holds = (form: (text: string) => string, text: string, lineEnd: string) => {
    expect(linesIn(`a: 1;\n${form(text)}\nc: 1;`.replaceAll("\n", lineEnd))).toEqual([[], [text.trim()], []]);
  };
  fc.assert(fc.property(forms, oneLine, fc.constantFrom("\n", "\r\n", "\r"), holds), SETTINGS);
});

// Enough for quadratic work to show as a hang.
const MANY = 200_000;
it.each([
  ["spaces in a call", `(${" ".repeat(5 * MANY)}x`, "(", /is no key/],
  ["commas", ` ${"aaaaaaaaaa, ".repeat(MANY)}`, "a", /unknown flag/],
  ["flags after a long path", ` ${"a.".repeat(MANY)}a${" omitempty".repeat(MANY)}`, "a", /needs a comma/],
  ["open quotes", ` "${'\\"'.repeat(MANY)}`, '"', /do not close/],
  ["options", ` a${" default=1".repeat(MANY)}`, "a", /twice/],
])("ends on very many %s", (_name, text, start, message) => {
  const line = linesIn(`// @map${text}\na: 1;`)[0]?.[0] ?? "";
  expect(line[0]).toBe(start);
  expect(parseTag(line).fault?.message.slice(0, 100)).toMatch(message);
});
