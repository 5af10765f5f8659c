// One copy of a project keeps its cache, and so builds only a part after most edits. The other is built whole each time.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { runCli } from "../../src/cli/run.js";
import { generate } from "../../src/index.js";
import { project } from "../cli/project.js";
import { readTree, writeTree } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import { SETTINGS, SOURCES } from "./many-mappings.js";
import { outcomeOf } from "./support.js";

const SEEDS = Number(process.env["EDIT_SEEDS"] ?? 1);
const FIRST_SEED = 2;
const STEPS = 16;
const MAPPINGS = 15;
const CACHE = "node_modules/.cache/datamapper";
const VERSIONS = { ...SOURCES, ...SETTINGS };

function startProject() {
  const cwd = project(Object.fromEntries(Object.entries(VERSIONS).map(([file, [text]]) => [file, text!])));
  fs.symlinkSync(REPOSITORY, path.join(cwd, "node_modules/datamapper"), "junction");
  return cwd;
}
const sourcesIn = (cwd: string) => [...readTree(path.join(cwd, "src"))].map(([name, text]) => [name, `${text}`]);
const version = (file: string, index: number) => ({ [file]: VERSIONS[file]![index]! });

/** Also tells how many mappings the run's last build had. */
async function run(cwd: string, args: readonly string[] = []) {
  let mappings = 0;
  const counting: typeof runCli = (line, terminal) =>
    runCli(line, { ...terminal, beforeBuild: (count) => void (mappings = count) });
  const { status, stdout, stderr } = await outcomeOf(counting, args, cwd);
  return { mappings, status, said: (stdout + stderr).replaceAll(cwd, "") };
}

const editOf = (files: typeof SOURCES) =>
  fc
    .constantFrom(...Object.entries(files))
    .chain(([file, texts]) => fc.constantFrom(...texts).map((text) => [file, text] as const));
const step = fc.record({
  edits: fc.array(fc.oneof({ weight: 12, arbitrary: editOf(SOURCES) }, { weight: 1, arbitrary: editOf(SETTINGS) }), {
    minLength: 1,
    maxLength: 2,
  }),
  args: fc.constantFrom([], [], ["--json"], ["--json"], ["--check"]),
});

it("gives the files and the diagnostics of a whole build after each random edit", async () => {
  const counts = { partial: 0, whole: 0, unbuilt: 0, failed: 0, partialWithWarnings: 0, edits: 0 };
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const [cached, plain] = [startProject(), startProject()];
    const compare = async (edits: Record<string, string>, args: readonly string[], where: string) => {
      for (const cwd of [cached, plain]) writeTree(cwd, edits);
      const { mappings, ...quick } = await run(cached, args);
      const { mappings: all, ...whole } = await run(plain, [...args, "--no-cache"]);
      expect(quick, where).toEqual(whole);
      expect(sourcesIn(cached), where).toEqual(sourcesIn(plain));
      const kind = mappings === 0 ? "unbuilt" : mappings < all ? "partial" : "whole";
      const hasFailed = quick.status !== 0 && !args.includes("--check");
      counts[hasFailed ? "failed" : kind]++;
      counts.partialWithWarnings += Number(kind === "partial" && /warning/.test(quick.said));
      counts.edits += Object.keys(edits).length;
      return hasFailed;
    };
    expect(await compare({}, [], "the start")).toBe(false);
    let sound: Record<string, string> = {};
    for (const [index, { edits, args }] of fc.sample(step, { seed, numRuns: STEPS, unbiased: true }).entries()) {
      const before = edits.map(([file]) => [file, sound[file] ?? fs.readFileSync(path.join(plain, file), "utf8")]);
      const where = `seed ${seed}, step ${index}: ${JSON.stringify(edits)}`;
      const hasFailed = await compare({ ...sound, ...Object.fromEntries(edits) }, args, where);
      // The next step takes back an edit that failed, or most runs would fail.
      sound = hasFailed || args.includes("--check") ? { ...sound, ...Object.fromEntries(before) } : {};
    }
  }
  if (SEEDS > 1) console.info(counts);
  expect(counts.partial, JSON.stringify(counts)).toBeGreaterThan((SEEDS * STEPS) / 4);
}, 3_600_000);

it("builds what an edit bears on, and then replays", async () => {
  const cwd = startProject();
  expect(await run(cwd)).toMatchObject({ status: 0, mappings: MAPPINGS });
  const builtAfter = async (file: string, index: number) => {
    writeTree(cwd, version(file, index));
    const { status, said, mappings } = await run(cwd);
    expect(status, said).toBe(0);
    return mappings;
  };
  // The price names a function, and so is in every part.
  expect(await builtAfter("src/last.ts", 1)).toBe(2);
  expect(await builtAfter("src/last.ts", 1)).toBe(0);
  expect(await builtAfter("src/stamp.ts", 1)).toBe(2);
  expect(await builtAfter("src/names.ts", 1)).toBe(2);
  expect(await builtAfter("src/tag.ts", 1)).toBe(2);
  // The cart calls the user's converter without importing its mapper.
  expect(await builtAfter("src/user.mapper.ts", 2)).toBe(3);
  expect(fs.readFileSync(path.join(cwd, "src/gen/cart.ts"), "utf8")).toContain("await fieldAsync(toUser");
  expect(await builtAfter("src/unrelated.ts", 1)).toBe(0);
  // The first mapping shows that the inherited entry fits some model.
  expect(await builtAfter("datamapper.config.yaml", 1)).toBe(MAPPINGS);
  expect(await builtAfter("src/last.ts", 0)).toBe(3);

  const entry = path.join(cwd, CACHE, fs.readdirSync(path.join(cwd, CACHE))[0]!);
  fs.writeFileSync(entry, fs.readFileSync(entry, "utf8").replace(/\n.{40}/, "\n"));
  expect(await builtAfter("src/last.ts", 1)).toBe(MAPPINGS);
});

it("gives generate() the result of a whole build", async () => {
  const cwd = startProject();
  const options = ["Note", "Last", "Stamp", "Cart"].map((name) => ({ from: name, to: `${name}Dto`, recursive: true }));
  await generate({ options }, { cwd });
  for (const edit of [version("src/note.ts", 2), version("src/last.ts", 1), version("src/user.mapper.ts", 1)]) {
    writeTree(cwd, edit);
    const result = await generate({ options }, { cwd });
    expect(result.files).not.toEqual([]);
    expect(result).toEqual(await generate({ options }, { cwd, write: false }));
  }
});
