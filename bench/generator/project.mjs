// Times a project that imports large packages: cold and unchanged, against TypeScript's own check of it, in turn.
import fs from "node:fs";
import path from "node:path";
import { CLI, measure, median, ratio, ROUNDS, TSC } from "./measure.mjs";

/** @import { Cost, Row } from "./measure.mjs" */

/**
 * The project has a datamapper.config file and passes tsc. Its generated files are written again, and its cache of runs is deleted.
 * The compile cache stays, as it does on a user's machine, and one row shows a run without it.
 * @type {(title: string, project: string, most?: { cold?: number, unchanged?: number }) => Row[]}
 */
export const timeProject = (title, project, most = {}) => {
  /** @type {(env?: Record<string, string>) => Cost} */
  const build = (env) => {
    fs.rmSync(path.join(project, "node_modules/.cache/datamapper"), { recursive: true, force: true });
    return measure(project, [CLI], 0, env);
  };
  build();
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [uncompiled, cold, unchanged] = [
      build({ NODE_DISABLE_COMPILE_CACHE: "1" }),
      build(),
      measure(project, [CLI]),
    ];
    if (unchanged.loadedCompiler) throw new Error(`${title}: the second run was not replayed`);
    return { uncompiled, cold, unchanged, tsc: measure(project, [TSC, "--noEmit"]) };
  });
  /** @type {(name: keyof (typeof rounds)[number], unit?: "seconds" | "megabytes") => number} */
  const middle = (name, unit = "seconds") => median(rounds.map((round) => round[name][unit]));
  return [
    ratio(`${title}, cold, against tsc`, middle("cold"), middle("tsc"), most.cold),
    ratio(`${title}, unchanged, against tsc`, middle("unchanged"), middle("tsc"), most.unchanged),
    ratio(`${title}, cold with no compile cache, against tsc`, middle("uncompiled"), middle("tsc")),
    { job: `${title}, peak memory`, measured: `${Math.round(middle("cold", "megabytes"))} MB`, target: "", met: true },
  ];
};

/** @type {(folders: string[]) => Row[]} */
export const timeProjects = (folders) =>
  folders.flatMap((folder) => timeProject(path.basename(folder), path.resolve(process.env.INIT_CWD ?? ".", folder)));
