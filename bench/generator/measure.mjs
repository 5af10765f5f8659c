import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ job: string, measured: string, target: string, met: boolean }} Row */
/** @typedef {{ seconds: number, megabytes: number, loadedCompiler: boolean }} Cost */

/** @type {(file: string) => string} */
export const here = (file) => fileURLToPath(new URL(file, import.meta.url));
export const CLI = here("../../dist/esm/src/cli/main.js");
export const TSC = here("../../node_modules/typescript/bin/tsc");
export const ROUNDS = Number(process.env.ROUNDS ?? 9);

export { median } from "../converters/median.mjs";

/** @type {(cwd: string, args: string[], expectedStatus?: number, env?: Record<string, string>) => Cost} */
export const measure = (cwd, args, expectedStatus = 0, env = {}) => {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", here("report.cjs"), ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  if (status !== expectedStatus) throw new Error(`${args.join(" ")} ended with ${status}:\n${output[1]}${output[2]}`);
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(output[3] || "{}") };
};

/**
 * Without a cache and without earlier output, so that every file is written and the bare script loads only the models.
 * @type {(project: string, script: string) => Cost}
 */
export const cold = (project, script) => {
  for (const name of ["src/gen", "node_modules/.cache/datamapper"])
    fs.rmSync(path.join(project, name), { recursive: true, force: true });
  return measure(project, [script]);
};

/** @type {(job: string, seconds: number, baseline: number, most?: number) => Row} */
export const ratio = (job, seconds, baseline, most = Infinity) => ({
  job,
  measured: `${(seconds / baseline).toFixed(2)}× (${seconds.toFixed(2)} s / ${baseline.toFixed(2)} s)`,
  target: most === Infinity ? "" : `${most}×`,
  met: seconds / baseline <= most,
});
