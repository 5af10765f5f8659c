// Times whole runs of the built command line against a bare ts-morph script, in turn, a process each.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { timeAdopt } from "./adopt.mjs";
import { writeEntities } from "./entities.mjs";
import { CLI, cold, here, measure, median, ratio, ROUNDS } from "./measure.mjs";
import { timeProject, timeProjects } from "./project.mjs";
import { modelText, writeProject } from "./projects.mjs";
import { timeRelated } from "./related.mjs";

/** @import { Row } from "./measure.mjs" */

/** The median time from saving one model to the new text of its converter. @type {(project: string) => Promise<number>} */
const watchLatency = async (project) => {
  const child = spawn(process.execPath, [CLI, "--watch"], { cwd: project });
  /** @type {(text: string) => Promise<void>} */
  const said = (text) =>
    new Promise((resolve, reject) => {
      child.stderr.removeAllListeners("data").on("data", (chunk) => String(chunk).includes(text) && resolve());
      child.removeAllListeners("exit").on("exit", () => reject(new Error("the watch ended")));
    });
  const times = [];
  try {
    await said("Watching");
    for (let round = 0; round < ROUNDS; round++) {
      await sleep(700);
      const [start, done] = [performance.now(), said("Wrote")];
      fs.writeFileSync(path.join(project, "src/api/m250.ts"), modelText("M250Dto", 1, `  round: ${round};\n`));
      await done;
      times.push((performance.now() - start) / 1000);
      if (!fs.readFileSync(path.join(project, "src/gen/m250.ts"), "utf8").includes(`round: ${round}`))
        throw new Error("the watch wrote stale output");
    }
  } finally {
    child.removeAllListeners("exit").kill();
  }
  return median(times);
};

/** @type {() => Row[]} */
const entities = () => {
  const folder = here("../.tmp/entities");
  fs.rmSync(folder, { recursive: true, force: true });
  return timeProject("Entities", writeEntities(folder), { cold: 4, unchanged: 1 });
};

/** Times the projects in these folders, one named workload, or else all of its own. @type {(folders: string[]) => Promise<Row[]>} */
export default async function benchmarkGenerator(folders) {
  if (folders.join() === "entities") return entities();
  if (folders.join() === "adopt") return timeAdopt();
  if (folders.length > 0) return timeProjects(folders);
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-bench-"));
  try {
    const [one, crowded, many, huge] = [
      writeProject(path.join(root, "one"), 1),
      writeProject(path.join(root, "crowded"), 1, 5000),
      writeProject(path.join(root, "many"), 500),
      writeProject(path.join(root, "huge"), 5000),
    ];
    const bare = here("bare.mjs");
    const rounds = Array.from({ length: ROUNDS }, () => ({
      oneBare: cold(one, bare),
      one: cold(one, CLI),
      crowded: cold(crowded, CLI),
      manyBare: cold(many, bare),
      many: cold(many, CLI),
    }));
    /** @type {(name: keyof (typeof rounds)[number]) => number} */
    const seconds = (name) => median(rounds.map((round) => round[name].seconds));
    const megabytes = Math.max(...rounds.map((round) => round.many.megabytes));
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
      ratio("500 mappings, against the bare script", seconds("many"), seconds("manyBare"), 2.5),
      {
        job: "500 mappings, peak memory",
        measured: `${Math.round(megabytes)} MB`,
        target: "600 MB",
        met: megabytes < 600,
      },
      ratio("5,000 mappings (one run), against 500", cold(huge, CLI).seconds, seconds("many"), 12),
      ...timeRelated(),
      ...timeAdopt(),
      {
        job: "--help, --version, a usage error",
        measured: isLight ? "no ts-morph" : "loads ts-morph",
        target: "no ts-morph",
        met: isLight,
      },
      ratio("--watch, one model of 500 mappings, against a cold run", await watchLatency(many), seconds("many"), 0.2),
    ];
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
