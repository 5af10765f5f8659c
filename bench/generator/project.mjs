// Times a project that imports large packages: cold and unchanged, against an earlier commit, in turn.
import fs from "node:fs";
import path from "node:path";
import { BASELINE, baselineCommand } from "./baseline.mjs";
import { CLI, here, measure, median, ratio, ROUNDS } from "./measure.mjs";

/** @import { Row } from "./measure.mjs" */

const TSC = here("../../node_modules/typescript/bin/tsc");

/**
 * The project has a datamapper.config file. Its generated files are written again, and its cache is deleted.
 * @type {(title: string, project: string, options?: { withTsc?: boolean }) => Row[]}
 */
export const timeProject = (title, project, { withTsc = false } = {}) => {
  const earlier = baselineCommand();
  const rounds = Array.from({ length: ROUNDS }, () => {
    const before = measure(project, [earlier]);
    fs.rmSync(path.join(project, "node_modules/.cache/datamapper"), { recursive: true, force: true });
    const [cold, unchanged] = [measure(project, [CLI]), measure(project, [CLI])];
    if (unchanged.loadedCompiler) throw new Error(`${title}: the second run was not replayed`);
    return { before, cold, unchanged, tsc: withTsc ? measure(project, [TSC, "--noEmit"]) : cold };
  });
  /** @type {(name: keyof (typeof rounds)[number], unit?: "seconds" | "megabytes") => number} */
  const middle = (name, unit = "seconds") => median(rounds.map((round) => round[name][unit]));
  const [memory, memoryBefore] = [middle("cold", "megabytes"), middle("before", "megabytes")];
  return [
    ratio(`${title}, cold, against ${BASELINE}`, middle("cold"), middle("before"), 0.5),
    ratio(`${title}, unchanged, against ${BASELINE}`, middle("unchanged"), middle("before"), 0.125),
    {
      job: `${title}, peak memory, against ${BASELINE}`,
      measured: `${Math.round(memory)} MB / ${Math.round(memoryBefore)} MB`,
      target: "no more",
      met: memory <= memoryBefore,
    },
    ...(withTsc ? [ratio(`${title}, cold, against tsc`, middle("cold"), middle("tsc"))] : []),
  ];
};

/** @type {(folders: string[]) => Row[]} */
export const timeProjects = (folders) =>
  folders.flatMap((folder) => timeProject(path.basename(folder), path.resolve(process.env.INIT_CWD ?? ".", folder)));
