// Times the generated converters against their peers: in turn, a process each.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { chartOf } from "./chart.mjs";
import { generate, PROJECT, write } from "./generate.mjs";
import { median } from "./median.mjs";
import { peersFor } from "./peers.mjs";
import { WORKLOADS } from "./workloads.mjs";

/** @import { Workload } from "./workloads.mjs" */
/** @typedef {{ job: string, measured: string, target: string, met: boolean }} Row */

const ROUNDS = Number(process.env.ROUNDS ?? 3);

/** @type {(args: string[]) => any} */
const node = (args) => JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" }));

/** Each contender's median nanoseconds a conversion. @type {(workload: Workload) => Record<string, number>} */
const race = (workload) => {
  const peers = peersFor(workload);
  for (const [name, print] of Object.entries(peers)) write(`${workload.id}.${name}.js`, print(workload));
  const times = new Map(["datamapper", ...Object.keys(peers)].map((name) => [name, []]));
  let expected;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, samples] of times) {
      const { nanoseconds, digest } = node(["time.mjs", workload.id, path.join(PROJECT, `${workload.id}.${name}.js`)]);
      if (digest !== (expected ??= digest)) throw new Error(`${workload.title}: ${name} and datamapper disagree`);
      samples.push(nanoseconds);
    }
  }
  return Object.fromEntries([...times].map(([name, samples]) => [name, median(samples)]));
};

/** @type {(workload: Workload, ratios: Record<string, number>) => Row} */
const verdict = ({ title, limit }, { datamapper, ...peers }) => {
  const best = Math.min(...Object.entries(peers).flatMap(([name, ratio]) => (name === "hand-written" ? [] : ratio)));
  return {
    job: title,
    measured: `${datamapper.toFixed(2)}× (best library ${best.toFixed(2)}×)`,
    target: limit === undefined ? "ahead of the libraries" : `at most ${limit}×, and ahead`,
    met: datamapper <= (limit ?? Infinity) && datamapper < best,
  };
};

/** @type {() => Row[]} */
const scale = () => {
  const flags = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];
  const [small, large] = ["100000", "1000000"].map((lines) =>
    node([...flags, "scale.mjs", path.join(PROJECT, "order.datamapper.js"), lines]),
  );
  return [
    {
      job: "A million items: time an item",
      measured: `${large.nanoseconds.toFixed(0)} ns (${small.nanoseconds.toFixed(0)} ns at 100,000)`,
      target: "at most 1.5× that at 100,000",
      met: large.nanoseconds <= 1.5 * small.nanoseconds,
    },
    {
      job: "A million items: memory",
      measured: `${(large.allocated / 1e6).toFixed(1)} MB for a result of ${(large.retained / 1e6).toFixed(1)} MB`,
      target: "at most 1.05× the result",
      met: large.allocated <= 1.05 * large.retained,
    },
  ];
};

/** Runs the workloads with these ids, or else all, and then draws the chart. @type {(only: string[]) => Promise<Row[]>} */
export default async function run(only) {
  const unknown = only.find((id) => !WORKLOADS.some((workload) => workload.id === id));
  if (unknown !== undefined)
    throw new Error(`No workload "${unknown}": use ${WORKLOADS.map(({ id }) => id).join(", ")}`);
  const workloads = WORKLOADS.filter(({ id }) => only.length === 0 || only.includes(id));
  generate(workloads);
  const results = workloads.map((workload) => {
    const times = race(workload);
    const base = times["hand-written"];
    const ratios = Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time / base]));
    const cells = Object.entries(ratios).map(
      ([name, ratio]) => `${name} ${name === "hand-written" ? `${base.toFixed(0)} ns` : `${ratio.toFixed(2)}×`}`,
    );
    console.log(`${workload.title}: ${cells.join(", ")}`);
    return { title: workload.title, ratios, row: verdict(workload, ratios) };
  });
  const rows = results.map(({ row }) => row);
  if (only.length > 0) return rows;
  fs.writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chartOf(results));
  return [...rows, ...scale()];
}
