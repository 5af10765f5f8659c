import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadConfigFile } from "../../src/scan/load.js";
import type { Diagnostic } from "../../src/model/diagnostic.js";
import { project } from "../cli/project.js";

async function load(content: string | Buffer, name = "c.yaml", cwd = project()) {
  const base = path.join(cwd, "conf");
  fs.mkdirSync(base, { recursive: true });
  fs.writeFileSync(path.join(base, name), content);
  const diagnostics: Diagnostic[] = [];
  const config = await loadConfigFile(path.join(base, name), cwd, (diagnostic) => diagnostics.push(diagnostic));
  const said = diagnostics.map((d) => `${d.place?.line}:${d.place?.column} ${d.code}: ${d.message}; ${d.help}`);
  return { cwd, base, config, mapping: config?.mappings[0], said };
}

const withLine = (line: string) => `options:\n  - from: A\n    to: B\n    ${line}\n`;
const placeless = (value: unknown) =>
  JSON.stringify(value, (key, inner) => (["place", "origin", "covers"].includes(key) ? undefined : inner));

describe("a config file", () => {
  it("gives mappings with their places", async () => {
    const { mapping, config, base, cwd, said } = await load(`conversion-functions:
  - { source: ./shared, alias: cf }
copy-converts: lib
options:
  - from: { name: "*User", tag: "@Column", source: ./domain, alias: domain, fields: { user_id: id, secret: "-" } }
    to: { name: User, source: ["@cwd/api:api", more] }
    destination: out/user.ts
    cf: own.ts
    enum-map: { YES: NO, 1.0: "null" }
    ignore-fields:
      - a
      - b
`);
    expect(said).toEqual([]);
    expect(config?.copyConverts).toEqual({ mode: "always", directory: path.join(base, "lib") });
    expect(mapping).toMatchObject({
      place: { line: 5, column: 5 },
      destination: path.join(base, "out/user.ts"),
      from: { name: "*User", tag: "Column", alias: "domain", sources: [{ text: "./domain", base }] },
      to: {
        tag: "map",
        alias: "api",
        sources: [
          { text: "api", base: cwd },
          { text: "more", base },
        ],
      },
      functions: [{ text: "./shared", alias: "cf", place: { line: 2, column: 15 } }, { text: "own.ts" }],
      options: {
        enumMap: [
          { name: "YES", value: "NO" },
          { name: "1.0", value: "null" },
        ],
        ignoreFields: [
          { name: "a", place: { line: 11, column: 9 } },
          { name: "b", place: { line: 12, column: 9 } },
        ],
      },
    });
    expect(mapping?.from.fields).toMatchObject([
      { name: "user_id", value: "id" },
      { name: "secret", value: "-" },
    ]);
  });

  it("reads the same however it is saved and spelled", async () => {
    const cwd = project();
    const yaml = "options:\n  - from: { name: Café, source: a b/c }\n    to: B\n    with-slice: true\n";
    const json = { $schema: "x", options: [{ from: { name: "Café", source: "a b/c" }, to: "B", withSlice: true }] };
    const clean = await load(yaml, "c.yaml", cwd);
    expect(clean.mapping?.options.withSlice).toBe(true);
    const forms = [
      `\uFEFF${yaml}`,
      Buffer.from(`\uFEFF${yaml.replaceAll("\n", "\r\n")}`, "utf16le"),
      Buffer.from(yaml, "utf16le").swap16(),
      `---\n# title\n\n${yaml}---\n`,
      yaml.replace("b/c", "b\\c"),
      ...["withSlice: yes", "with_slice: On", "WITH-SLICE: TRUE"].map((key) => yaml.replace("with-slice: true", key)),
    ];
    for (const form of forms) expect(placeless(await load(form, "c.yaml", cwd))).toBe(placeless(clean));
    expect(placeless(await load(JSON.stringify(json, null, "\t"), "c.json", cwd))).toBe(placeless(clean));
  });

  it.each([
    ["C:\\app\\models", "C:/app/models", undefined],
    ["C:\\app\\models:db", "C:/app/models", "db"],
    ["m:db", "m", "db"],
    ["@scope/package:api", "@scope/package", "api"],
    ["@cwd\\src", "src", undefined],
  ])("splits the source %s", async (written, text, alias) => {
    const source = (await load(withLine(`cf: '${written}'`))).mapping?.functions[0];
    expect([source?.text, source?.alias]).toEqual([text, alias]);
  });

  it("passes over comments in JSON, but not in its strings", async () => {
    const json = '{ // one\n/* "two"\n*/ "options": [{ "from": "A", "to": "B", "cf": "a/**/*.ts" }] }';
    const { mapping, said } = await load(json, "c.json");
    expect(said).toEqual([]);
    expect(mapping).toMatchObject({ place: { line: 3, column: 16 }, functions: [{ text: "a/**/*.ts" }] });
  });

  it("follows anchors and merge keys", async () => {
    const { config, said } = await load("options:\n  - &a { from: A, to: B, inverse: true }\n  - { to: C, <<: *a }\n");
    expect(said).toEqual([]);
    expect(config?.mappings[1]).toMatchObject({ from: { name: "A" }, to: { name: "C" }, options: { inverse: true } });
  });

  it.each([
    ["invers: true", /^4:5 bad-config: unknown key "invers".*did you mean inverse/],
    ["__proto__: {}", /unknown key "__proto__"/],
    ["tsconfig: x", /belongs at the top/],
    ["from-source: x", /from: \{ source: \.\.\. \}/],
    ["From: C", /"from" is given twice/],
    ["inverse: maybe", /^4:14 .*true or false/],
    ["destination:", /^4:5 .*needs a value/],
    ["destination: out.js", /TypeScript file/],
    ["destination: out.d.ts", /TypeScript file/],
    ["match: lose", /did you mean loose/],
    ["max-depth: 0", /positive integer/],
    ["max-depth: 1.5", /positive integer/],
    ["name: to-dto", /identifier/],
    ["name: 'to{Too}'", /identifier/],
    ["inverse-name: delete", /reserved/],
    ["mapper: '{To}Mapper'", /identifier/],
    ["after: a.b.c", /name of a function/],
    ["cf: src:my-alias", /alias in "cf" takes an identifier/],
    ["cf: [{ alias: a }]", /has no "source"/],
    ["enum-map: [A]", /takes a map/],
    ["enum-map: { A: B, A: C }", /twice/],
    ["cf: *User", /^4:9 .*quote it: "\*User"/],
    ["cf: **/*.ts", /quote/],
    ["cf: @cwd/src", /^4:9 .*quote a value that starts with @/],
    ["name: {From}To{To}", /quote a name that has braces/],
    ['cf: "src\\models"', /forward slashes/],
    ['cf: "src\\new"', /forward slashes/],
    ["cf: !!js/function x", /YAML tag/],
    ["<<: 1", /merges maps/],
  ])("refuses %s", async (line, expected) => {
    expect((await load(withLine(line))).said).toEqual([expect.stringMatching(expected)]);
  });

  it.each([
    ["", /empty/],
    ["# nothing\n", /empty/],
    ["options: []", /no mappings/],
    ["- from: A", /map of keys/],
    ["options:\n\t- from: A", /spaces/],
    [`${withLine("")}---\noptions: []`, /second YAML document/],
    ["options:\n  - to: B\n    from:\n      name: A\n      fields:\n        secret: -\n", /quote the dash/],
  ])("refuses the file %j", async (text, expected) => {
    expect((await load(text)).said).toEqual([expect.stringMatching(expected)]);
  });

  it("reports every mistake once, in the order of the lines", async () => {
    const { said } = await load("options:\n  - from: A\n  - &b { from: A, to: B, epoch: days }\n  - *b\nextra: 1\n");
    expect(said.map((line) => line.split(" ")[0])).toEqual(["2:5", "3:33", "5:1"]);
  });

  it("refuses what is past its limits", async () => {
    const levels = Array.from({ length: 20 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    for (const text of [`a0: &a0 x\n${levels.join("\n")}`, "[".repeat(5000), "#".repeat(9 * 1024 * 1024)]) {
      expect((await load(text)).said).toEqual([expect.stringContaining(" limit: ")]);
    }
  });

  it("gives a config or a diagnostic for any text", async () => {
    const cwd = project();
    const pieces = [
      ..."{}[],-?|>\"'#!\n\t\0",
      "\n  ",
      ": ",
      "- ",
      "&a ",
      "*a ",
      "<<",
      "options",
      "from",
      "to",
      "cf",
      "A",
    ];
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: "max" }),
      async (parts) => {
        const { mapping, said } = await load(`options: ${parts.join("")}`, "c.yaml", cwd);
        expect(mapping !== undefined || said.length > 0).toBe(true);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
