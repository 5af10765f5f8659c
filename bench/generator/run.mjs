// Times whole runs of the built command line against a bare ts-morph script, in turn, a process each.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { timeAdopt } from "./adopt.mjs";
import { writeEntities } from "./entities.mjs";
import { timeLint } from "./lint.mjs";
import { timeMany, timeMappers } from "./many.mjs";
import { CLI, cold, here, measure, median, ratio, ROUNDS } from "./measure.mjs";
import { timeProject, timeProjects } from "./project.mjs";
import { writeProject } from "./projects.mjs";
import { timeRelated } from "./related.mjs";

/** @import { Row } from "./measure.mjs" */

/** @type {() => Row[]} */
const entities = () => {
  const folder = here("../.tmp/entities");
  fs.rmSync(folder, { recursive: true, force: true });
  return timeProject("Entities", writeEntities(folder), { cold: 4, unchanged: 1 });
};

/** Times the projects in these folders, or the named one of its own, or else all of those. @type {(folders: string[]) => Promise<Row[]>} */
export default async function benchmarkGenerator(folders) {
  if (folders.join() === "entities") return entities();
  if (folders.join() === "adopt") return timeAdopt();
  if (folders.join() === "lint") return timeLint();
  if (folders.length > 0 && !["many", "mappers"].includes(folders.join())) return timeProjects(folders);
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-bench-"));
  try {
    if (folders.join() === "many") return (await timeMany(root)).rows;
    if (folders.join() === "mappers") return timeMappers(root);
    const [one, crowded, huge] = [
      writeProject(path.join(root, "one"), 1),
      writeProject(path.join(root, "crowded"), 1, 5000),
      writeProject(path.join(root, "huge"), 5000),
    ];
    const bare = here("bare.mjs");
    const rounds = Array.from({ length: ROUNDS }, () => ({
      oneBare: cold(one, bare),
      one: cold(one, CLI),
      crowded: cold(crowded, CLI),
    }));
    /** @type {(name: keyof (typeof rounds)[number]) => number} */
    const seconds = (name) => median(rounds.map((round) => round[name].seconds));
    const many = await timeMany(root);
    const light = [
      measure(one, [CLI, "--help"]),
      measure(one, [CLI, "--version"]),
      measure(one, [CLI, "--frm", "A"], 2),
    ];
    const isLight =
      light.every(({ loadedCompiler }) => !loadedCompiler) && rounds.every((round) => round.one.loadedCompiler);
    return [
      ...entities(),
      ratio("One mapping, against the bare script", seconds("one"), seconds("oneBare"), 1.5),
      ratio("One mapping among 5,000 files, against it alone", seconds("crowded"), seconds("one"), 1.5),
      ...many.rows,
      ...timeMappers(root),
      ratio("5,000 mappings (one run), against 500", cold(huge, CLI).seconds, many.firstRun, 12),
      ...timeRelated(),
      ...timeLint(),
      ...timeAdopt(),
      {
        job: "--help, --version, a usage error",
        measured: isLight ? "no ts-morph" : "loads ts-morph",
        target: "no ts-morph",
        met: isLight,
      },
    ];
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
