import path from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { bundle, runBare } from "./support/bundle.js";
import { writeTree } from "./support/folders.js";
import { TestProject } from "./support/project.js";
import { installPackages } from "./support/scenarios/workspace.js";

const project = new TestProject({
  "package.json": { type: "module" },
  "models.ts": `export interface Row { id: string; tags: string[] }
    export interface User { id: number; tags: number[] }
    export interface Label { id: string }`,
});

beforeAll(() => installPackages(project.folder, true));
afterAll(() => project.remove());

describe.each([
  ["imported", "--no-copy-converts"],
  ["copied", "--copy-converts"],
])("a browser bundle with %s built-ins", (folder, flag) => {
  async function bundleOf(name: string, code: string) {
    writeTree(project.folder, { [`${folder}/${name}.ts`]: code });
    const made = await bundle(project.path(`${folder}/${name}.ts`));
    return { ...made, modules: made.modules.map((file) => path.parse(file).name).toSorted() };
  }

  beforeAll(async () => {
    const mapping = { from: "Row", destination: `${folder}/users.ts` };
    const options = [
      { ...mapping, to: "User", inverse: true },
      { ...mapping, to: "Label" },
    ];
    writeTree(project.folder, { "config.json": { options } });
    await project.generate(`-c config.json ${flag}`);
  });

  it("holds only those that it uses, and runs without Node", async () => {
    const { code, modules } = await bundleOf(
      "main",
      `import { convertRowToUser } from "./users.js";
      let path;
      try { convertRowToUser({ id: "1", tags: ["x"] }); } catch (error) { path = error.path; }
      console.log(JSON.stringify([convertRowToUser({ id: "1", tags: ["2"] }), path]));`,
    );
    expect(modules.join(" ")).toBe("array describe error field main number numeral place scalar users");
    expect(code).not.toMatch(/numberToString|mapRest|\b(?:process|Buffer|require)\b|node:/);
    expect(runBare(code)).toEqual([{ id: 1, tags: [2] }, ["tags", 0]]);
  });

  it("holds none for a converter that cannot fail", async () => {
    const { code, modules } = await bundleOf(
      "label",
      `import { convertRowToLabel } from "./users.js";
      console.log(JSON.stringify(convertRowToLabel({ id: "1", tags: [] })));`,
    );
    expect(modules).toEqual(["label", "users"]);
    expect(runBare(code)).toEqual({ id: "1" });
  });
});

it("loads every built-in without Node", async () => {
  writeTree(project.folder, {
    "all.ts": `import * as all from "datamapper/converts";
      console.log(JSON.stringify(all.bytesToBase64(all.utf8ToBytes("é"))));`,
  });
  expect(runBare((await bundle(project.path("all.ts"))).code)).toBe("w6k=");
});
