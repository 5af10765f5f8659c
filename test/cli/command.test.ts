import path from "node:path";
import { describe, expect, it } from "vitest";
import { readCommand } from "../../src/cli/command.js";
import { helpText } from "../../src/cli/help.js";
import { mappingDraftOf } from "../../src/config/flag-drafts.js";
import { FLAGS, parseWords } from "../../src/config/flags.js";
import { MAPPING_OPTIONS } from "../../src/config/options.js";
import { project } from "./project.js";

async function read(line: string, cwd = project()) {
  const { command, diagnostics } = await readCommand(line.split(" ").filter(Boolean), cwd);
  const config = command?.kind === "generate" ? command.config : undefined;
  const said = diagnostics.map(({ code, message, help }) => `${code}: ${message}; ${help}`);
  return { command, config, mapping: config?.mappings[0], said, cwd };
}

const AB = "--from A --to B";
const ONE_MAPPING = "options: [{ from: A, to: B }]";

describe("flags", () => {
  it("have defaults", async () => {
    const { config, mapping, cwd } = await read(AB);
    expect(config?.copyConverts).toEqual({ mode: "auto" });
    expect(mapping).toMatchObject({
      from: { name: "A", tag: "map", sources: [{ text: ".", base: cwd }], fields: [] },
      destination: undefined,
      options: { inverse: false, wrapErrors: true, maxDepth: 1000, match: "loose", onNull: undefined, enumMap: [] },
    });
  });

  it.each([
    ["-isrp", { options: { inverse: true, withSlice: true, recursive: true, withPointers: true } }],
    ["-i --no-inverse --no-wrap-errors", { options: { inverse: false, wrapErrors: false } }],
    [
      "--inverse=yes --withSlice --wrap-errors false",
      { options: { inverse: true, withSlice: true, wrapErrors: false } },
    ],
    ["-d -", { destination: "-" }],
    ["-id -", { destination: "-" }],
    ["--destination - -i", { destination: "-", options: { inverse: true } }],
    ["-idout.ts", { destination: expect.stringMatching(/[\\/]out\.ts$/), options: { inverse: true } }],
    ["--cf a:x --cf b", { functions: [{ text: "a", alias: "x" }, { text: "b" }] }],
    ["--from-source a:db --to-tag Expose", { from: { alias: "db", tag: "map" }, to: { tag: "Expose" } }],
    [
      "--ignore-fields a,b --ignore-fields 007",
      { options: { ignoreFields: [{ name: "a" }, { name: "b" }, { name: "007" }] } },
    ],
    [
      "--enum-map W.A=B --enum-map=C=D",
      {
        options: {
          enumMap: [
            { name: "W.A", value: "B" },
            { name: "C", value: "D" },
          ],
        },
      },
    ],
  ])("reads %s", async (flags, expected) => {
    expect((await read(`${AB} ${flags}`)).mapping).toMatchObject(expected);
  });

  it("reads the three forms of --copy-converts", async () => {
    expect((await read(`--copy-converts ${AB}`)).config?.copyConverts).toEqual({
      mode: "always",
      directory: undefined,
    });
    expect((await read(`${AB} --no-copy-converts`)).config?.copyConverts).toEqual({ mode: "never" });
    const { config, cwd } = await read(`${AB} --copy-converts lib`);
    expect(config?.copyConverts).toEqual({ mode: "always", directory: path.join(cwd, "lib") });
  });

  it.each([
    ["", /no mapping is given/],
    ["--from A", /--to is missing/],
    ["--from --to B", /--from needs a value/],
    [`${AB} --inverze`, /unknown flag --inverze; did you mean --inverse/],
    [`${AB} --destinaton a.ts`, /did you mean --destination/],
    [`${AB} -inverse`, /did you mean --inverse/],
    [`${AB} -x`, /unknown flag -x/],
    [`${AB} --no-name`, /unknown flag --no-name/],
    [`${AB} --constructor`, /unknown flag/],
    [`${AB} --fields a=b`, /has no flag/],
    [`${AB} --inverse=banana`, /true or false/],
    [`${AB} --to C`, /more than once/],
    [`${AB} -d`, /needs a value/],
    [`${AB} --max-depth -1`, /positive integer/],
    [`${AB} --enum-map A`, /FROM=TO/],
    [`${AB} --tsconfig none.json`, /exists/],
    [`${AB} --cf a.ts b.ts`, /unexpected argument "b.ts"/],
    [`${AB} -c c.yaml`, /-c cannot be used with --from, --to/],
    ["c.yaml", /write -c c.yaml/],
    ["copy-convert", /did you mean copy-converts/],
    ["copy-converts", /one directory/],
    ["copy-converts lib -i", /cannot be used with --inverse/],
  ])("refuses %j", async (line, expected) => {
    const { command, said } = await read(line);
    expect(command).toBeUndefined();
    expect(said).toEqual([expect.stringMatching(expected)]);
    expect(said[0]).toMatch(/^bad-usage/);
  });

  it("can stand in a file, with paths relative to it", () => {
    const place = { file: path.resolve("/p/src/a.ts"), line: 3, column: 5 };
    const reported: unknown[] = [];
    const report = (diagnostic: unknown) => reported.push(diagnostic);
    const origin = { syntax: "flags", cwd: path.resolve("/p"), base: path.resolve("/p/src"), place, report } as const;
    const draft = mappingDraftOf(parseWords(["--to", "B", "-d", "b.ts", "--oops"], origin), origin);
    expect(draft).toEqual({
      from: { place },
      to: { name: "B", place },
      destination: path.resolve("/p/src/b.ts"),
      place,
    });
    expect(reported).toMatchObject([{ code: "bad-usage", place }]);
  });
});

describe("the config file", () => {
  it.each(["yaml", "yml", "json"])("is found as datamapper.config.%s", async (extension) => {
    const cwd = project({ [`datamapper.config.${extension}`]: { options: [{ from: "A", to: "B" }] } });
    expect((await read("", cwd)).mapping?.to.name).toBe("B");
  });

  it("is not read beside --from", async () => {
    expect((await read(AB, project({ "datamapper.config.yaml": "[" }))).said).toEqual([]);
  });

  it("warns of a second one", async () => {
    const { mapping, said } = await read(
      "",
      project({ "datamapper.config.yaml": ONE_MAPPING, "datamapper.config.json": "" }),
    );
    expect([mapping?.to.name, said]).toEqual(["B", [expect.stringContaining("is not read")]]);
  });

  it("yields to the flags of the run", async () => {
    const cwd = project({ "c.yaml": `${ONE_MAPPING}\ncopy-converts: yes`, "app/tsconfig.json": {} });
    expect((await read("-c c.yaml --no-copy-converts --tsconfig app", cwd)).config).toMatchObject({
      copyConverts: { mode: "never" },
      tsconfig: path.join(cwd, "app/tsconfig.json"),
    });
  });

  it("has to exist", async () => {
    expect((await read("-c none.yaml")).said).toEqual([expect.stringMatching(/^bad-config: .*no such file/)]);
  });
});

describe("the table of options", () => {
  it.each(MAPPING_OPTIONS)(
    "makes $name mean the same as a flag and as a key",
    async ({ name, key, type, values, default: usual }) => {
      const samples: Record<string, string> = { boolean: String(!usual), count: "7", map: "a=b" };
      const value = values?.at(-1) ?? samples[type] ?? "word";
      const cwd = project({
        "c.yaml": `options: [{ from: A, to: B, ${name}: ${type === "map" ? "{ a: b }" : value} }]`,
      });
      const [byFlag, byKey, unset] = await Promise.all(
        [`${AB} --${name} ${value}`, "-c c.yaml", AB].map(async (line) =>
          JSON.stringify(Reflect.get((await read(line, cwd)).mapping!.options, key), (k, v) =>
            k === "place" ? undefined : v,
          ),
        ),
      );
      expect(byFlag).toBe(byKey);
      expect(byFlag).not.toBe(unset);
    },
  );

  it("fills the help", () => {
    const help = helpText();
    for (const { name, option } of FLAGS) {
      expect(help).toMatch(new RegExp(`^ +(-., )?--${name}\\s`, "m"));
      expect(help.replace(/\s+/g, " ")).toContain(option.description);
    }
  });
});
