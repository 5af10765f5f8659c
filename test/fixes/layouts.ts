import fs from "node:fs";
import { afterAll, describe, expect, it } from "vitest";
import { fixedDiagnostics } from "../../src/fixes/locate-fixes.js";
import type { Diagnostic, Fix } from "../../src/index.js";
import { typeErrors } from "../remedies/project.js";
import { writeTree } from "../support/folders.js";
import { MAPPER_PATHS, TestProject } from "../support/project.js";
import { after, applied, before, windows } from "./apply.js";
import { type Cases, CONFIGS, MAPPERS, MODELS, SHARED, TAGS } from "./cases.js";

const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], paths: MAPPER_PATHS };
const projects: TestProject[] = [];

function projectOf(files: Record<string, string>): TestProject {
  const project = new TestProject({ "tsconfig.json": { compilerOptions }, "m.ts": MODELS, "s.ts": SHARED, ...files });
  projects.push(project);
  return project;
}

afterAll(() => {
  for (const project of projects) project.remove();
});

async function diagnosticsOf(project: TestProject, command: string): Promise<Diagnostic[]> {
  return JSON.parse((await project.attempt(`${command} --json`)).output).diagnostics;
}

/** Applies the first fix with this title that edits the file. */
function mend(project: TestProject, diagnostics: Diagnostic[], file: string, title: string): string {
  const fixes = diagnostics.flatMap((diagnostic) => diagnostic.fixes);
  const fix = fixes.find((one) => one.title.startsWith(title) && one.edits[0]?.file === file);
  if (fix !== undefined)
    writeTree(
      project.folder,
      applied(fix, (name) => project.read(name)),
    );
  return project.read(file);
}

const IMPORTS = `import type { Mapper } from "datamapper";\nimport type * as m from "./m.js";\nimport * as s from "./s.js";\n`;
const DECORATOR = "declare function map(key?: unknown): (...args: unknown[]) => void;\n";
const filesOf = ({ fixes }: { fixes?: readonly Fix[] } = {}) => fixes?.map(({ edits }) => edits[0]?.file);
const CONFIG = "datamapper.config.yaml";
const mended: string[] = [];

/** test/remedies runs these, as a file of their own would spend as long again on loading the generator. */
export function testLayouts(): void {
  describe.each([
    ["line feeds", (text: string) => text],
    ["CRLF and a byte order mark", windows],
  ])("in files with %s", (_name, saved) => {
    /** Each case is a file of one project. A wrong key hides the errors and an error the warnings, so it takes three rounds. */
    async function mendAll(cases: Cases, textOf: (marked: string) => string, more: Record<string, string> = {}) {
      const all = Object.entries(cases).map(([about, [title, marked]], index) => ({
        about,
        title,
        text: textOf(marked),
        file: `c${index}.ts`,
      }));
      const project = projectOf({
        ...more,
        ...Object.fromEntries(all.map(({ file, text }) => [file, saved(before(text))])),
      });
      const command = "datamapper.config.yaml" in more ? "" : "scan";
      let diagnostics = await diagnosticsOf(project, command);
      for (let round = 0; round < 3 && diagnostics.length > 0; round++) {
        for (const { file, title, text } of all)
          if (project.read(file) !== saved(after(text))) mend(project, diagnostics, file, title);
        diagnostics = await diagnosticsOf(project, command);
      }
      for (const { about, file, text } of all) expect.soft(project.read(file), about).toBe(saved(after(text)));
      expect(diagnostics).toEqual([]);
      if (saved === windows) mended.push(...all.map(({ file }) => project.path(file)));
    }

    // These take longest, and test/remedies has mappers with line feeds.
    if (saved === windows) it("mends mappers", () => mendAll(MAPPERS, (marked) => IMPORTS + marked));

    it("mends the tags of models", () => {
      const mappings = Object.keys(TAGS).map(
        (_, index) => `{ from: Row, to: { name: To, source: ./c${index}.ts }, destination: o${index}.ts }`,
      );
      return mendAll(TAGS, (marked) => DECORATOR + marked, {
        "datamapper.config.yaml": `options: [${mappings.join(", ")}]`,
      });
    });

    it.each(Object.entries(CONFIGS))("mends a config with %s", async (_about, [title, marked]) => {
      const file = marked.startsWith("{") ? "datamapper.config.json" : "datamapper.config.yaml";
      const project = projectOf({ [file]: saved(before(marked)) });
      expect(mend(project, await diagnosticsOf(project, ""), file, title)).toBe(saved(after(marked)));
      // The other text differs only in its line breaks.
      if (saved === windows) expect(await diagnosticsOf(project, "")).toEqual([]);
    });
  });

  it("leaves code that compiles", () => {
    expect(mended).toHaveLength(Object.keys({ ...MAPPERS, ...TAGS }).length);
    expect(typeErrors(mended)).toEqual([]);
  });

  it("offers only an entry for a model that is generated, or is not UTF-8", async () => {
    const model = "export interface To { id: string; emial: string }\n";
    const mappings = ["made", "old"].map(
      (name) => `{ from: Row, to: { name: To, source: ./${name}.ts }, destination: ${name}.out.ts }`,
    );
    const project = projectOf({
      "made.ts": `// Code generated by a tool. DO NOT EDIT.\n${model}`,
      [CONFIG]: `options: [${mappings.join(", ")}]`,
    });
    fs.writeFileSync(project.path("old.ts"), `// Größe\n${model}`, "latin1");
    expect((await diagnosticsOf(project, "")).map(filesOf)).toEqual([
      [CONFIG, CONFIG],
      [CONFIG, CONFIG],
    ]);
  });

  it("keeps an entry that another mapping needs to hide a field", async () => {
    const project = projectOf({
      [CONFIG]: `options:\n  - { from: Row, to: { name: Loose, fields: &f { emial: "-" } } }\n  - { from: Row, to: { name: Same, fields: *f } }\n`,
    });
    expect(await diagnosticsOf(project, "")).toMatchObject([{ code: "bad-config", fixes: [] }]);
  });

  it("adds a flag to a @datamapper tag", async () => {
    const marked =
      "/** @datamapper --to Same -d out.ts« --on-null throw» */\nexport interface Own { id?: number; email: string }\n";
    const project = projectOf({ "own.ts": before(marked) });
    expect(mend(project, await diagnosticsOf(project, "scan"), "own.ts", "Set on-null to throw")).toBe(after(marked));
    expect(await diagnosticsOf(project, "scan")).toEqual([]);
  });

  it("gives the same ends and fixes when the cache replays a warning", async () => {
    const project = projectOf({
      "node_modules/.keep": "",
      "package.json": "{}",
      [CONFIG]: "options: [{ from: Row, to: Loose }]",
    });
    const first = await diagnosticsOf(project, "");
    expect(first).toMatchObject([{ file: "m.ts", line: 5, column: 38, endLine: 5, endColumn: 43 }]);
    expect(filesOf(first[0])).toEqual(["m.ts", CONFIG, "m.ts", CONFIG]);
    expect(await diagnosticsOf(project, "")).toEqual(first);
  });

  it("edits unsaved text, and offers nothing where the text has moved on", () => {
    const place = { file: "/unsaved/a.ts", line: 2, column: 22 };
    const remedies = [{ kind: "word", place, word: "nme", meant: "name", isTemplate: false }] as const;
    const fixed = (text: string) =>
      fixedDiagnostics(
        [{ code: "bad-config", severity: "error", message: "", help: "", place, remedies }],
        () => text,
      )[0];
    expect(fixed("\nexport const abc = { nme: 'a' };")).toMatchObject({
      end: { line: 2, column: 25 },
      fixes: [{ title: "Change nme to name", edits: [{ file: place.file, start: 22, end: 25, text: "name" }] }],
    });
    expect(fixed("\nexport const abc = { use: 'a' };")?.fixes).toEqual([]);
    expect(fixed("")?.fixes).toEqual([]);
  });
}
