// Times 500 mappings against TypeScript's own check of the whole project: the first run, one after an edit, and one after none.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CLI, cold, here, measure, median, ratio, ROUNDS, TSC } from "./measure.mjs";
import { modelText, writeMapperProject, writeProject } from "./projects.mjs";

/** @import { Cost, Row } from "./measure.mjs" */

const MAPPINGS = 500;

/** Gives one model a field, and returns a check that its converter has that too. @type {(project: string, name: string) => () => void} */
const editModel = (project, name) => {
  fs.writeFileSync(path.join(project, "src/api/m250.ts"), modelText("M250Dto", 1, `  ${name}: 1;\n`));
  return () => {
    if (!fs.readFileSync(path.join(project, "src/gen/m250.ts"), "utf8").includes(`${name}: 1`))
      throw new Error("the output is stale after an edit");
  };
};

/** @type {(project: string, round: number) => Record<"first" | "edited" | "unchanged" | "tsc", Cost>} */
const timeRound = (project, round) => {
  const first = cold(project, CLI);
  const verify = editModel(project, `run${round}`);
  const edited = measure(project, [CLI]);
  verify();
  const unchanged = measure(project, [CLI]);
  if (unchanged.loadedCompiler) throw new Error("the run after no change was not replayed");
  return { first, edited, unchanged, tsc: measure(project, [TSC, "--noEmit"]) };
};

/** @type {(title: string, rounds: ReturnType<typeof timeRound>[], most?: { first?: number, edited?: number }) => Row[]} */
const againstTsc = (title, rounds, most = {}) => {
  /** @type {(name: keyof (typeof rounds)[number]) => number} */
  const seconds = (name) => median(rounds.map((round) => round[name].seconds));
  return [
    ratio(`${title}, first run, against tsc`, seconds("first"), seconds("tsc"), most.first),
    ratio(`${title}, after one edit, against tsc`, seconds("edited"), seconds("tsc"), most.edited),
    ratio(`${title}, unchanged, against tsc`, seconds("unchanged"), seconds("tsc")),
  ];
};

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
      const verify = editModel(project, `watch${round}`);
      await done;
      times.push((performance.now() - start) / 1000);
      verify();
    }
  } finally {
    child.removeAllListeners("exit").kill();
  }
  return median(times);
};

/** The mappings are listed in a config. @type {(root: string) => Promise<{ rows: Row[], firstRun: number }>} */
export const timeMany = async (root) => {
  const project = writeProject(path.join(root, "many"), MAPPINGS);
  const rounds = Array.from({ length: ROUNDS }, (_, round) => ({
    bare: cold(project, here("bare.mjs")),
    ...timeRound(project, round),
  }));
  const firstRun = median(rounds.map(({ first }) => first.seconds));
  const megabytes = Math.max(...rounds.map(({ first }) => first.megabytes));
  const rows = [
    ...againstTsc("500 mappings", rounds, { first: 7, edited: 2 }),
    ratio("500 mappings, against the bare script", firstRun, median(rounds.map(({ bare }) => bare.seconds)), 2.5),
    {
      job: "500 mappings, peak memory",
      measured: `${Math.round(megabytes)} MB`,
      target: "600 MB",
      met: megabytes < 600,
    },
    ratio("--watch, one model of 500 mappings, against a cold run", await watchLatency(project), firstRun, 0.2),
  ];
  return { rows, firstRun };
};

/** The mappings are declared as mappers, which a scan has to find. @type {(root: string) => Row[]} */
export const timeMappers = (root) => {
  const project = writeMapperProject(path.join(root, "mappers"), MAPPINGS);
  return againstTsc(
    "500 mappers",
    Array.from({ length: ROUNDS }, (_, round) => timeRound(project, round)),
  );
};
