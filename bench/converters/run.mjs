// Times the generated converters against their peers: in turn, a process each.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { chartOf } from "./chart.mjs";
import { generate, PROJECT, write } from "./generate.mjs";
import { writeLoose } from "./loose.mjs";
import { writeDeclarations } from "./mapper.mjs";
import { peersFor } from "./peers.mjs";
import { LOOSE, MAPPER, WORKLOADS } from "./workloads.mjs";

/** @import { OwnWorkload, Workload } from "./workloads.mjs" */
/** @typedef {{ job: string, measured: string, target: string, met: boolean }} Row */

const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** @type {(args: string[]) => any} */
const node = (args) => JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" }));

/** Writes the peers' programs, and gives the names of all contenders. @type {(workload: Workload) => string[]} */
const writePeers = (workload) => {
  const peers = peersFor(workload);
  for (const [name, print] of Object.entries(peers)) write(`${workload.id}.${name}.js`, print(workload));
  return ["datamapper", ...Object.keys(peers)];
};

/**
 * Each contender's nanoseconds a conversion in its fastest process, since a shared machine can slow a whole process down.
 * @type {(workload: Workload | OwnWorkload, names: string[]) => Record<string, number>}
 */
const race = (workload, names) => {
  const times = new Map(names.map((name) => [name, []]));
  let expected;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, samples] of times) {
      const { nanoseconds, digest } = node(["time.mjs", workload.id, path.join(PROJECT, `${workload.id}.${name}.js`)]);
      if (digest !== (expected ??= digest)) throw new Error(`${workload.title}: ${name} and ${names[0]} disagree`);
      samples.push(nanoseconds);
    }
  }
  return Object.fromEntries([...times].map(([name, samples]) => [name, Math.min(...samples)]));
};

/** Prints and gives each contender's time against the hand-written one. @type {typeof race} */
const compare = (workload, names) => {
  const times = race(workload, names);
  const base = times["hand-written"];
  const ratios = Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time / base]));
  const cells = Object.entries(ratios).map(
    ([name, ratio]) => `${name} ${name === "hand-written" ? `${base.toFixed(0)} ns` : `${ratio.toFixed(2)}×`}`,
  );
  console.log(`${workload.title}: ${cells.join(", ")}`);
  return ratios;
};

/** @type {() => Row} */
const mapperAgainstTags = () => {
  const { mapper, tags } = compare(MAPPER, writeDeclarations(MAPPER.id));
  return {
    job: MAPPER.title,
    measured: `${mapper.toFixed(2)}× as a mapper (${tags.toFixed(2)}× with tags)`,
    target: "at most 1.1× that with tags",
    met: mapper <= 1.1 * tags,
  };
};

/** @type {(workload: OwnWorkload) => Row} */
const looseAgainstHand = (workload) => {
  const { datamapper } = compare(workload, writeLoose(workload.id));
  return {
    job: workload.title,
    measured: `${datamapper.toFixed(2)}×`,
    target: "at most 1.05×",
    met: datamapper <= 1.05,
  };
};

/** @type {(workload: Workload) => Row} */
const collectingAgainstPlain = (workload) => {
  const { datamapper, collecting } = race(workload, ["datamapper", "collecting"]);
  return {
    job: `collect-errors: ${workload.title}`,
    measured: `${(collecting / datamapper).toFixed(2)}× the plain converter`,
    target: "at most 1.2×",
    met: collecting <= 1.2 * datamapper,
  };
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
  const ids = [...WORKLOADS, MAPPER, ...LOOSE].map(({ id }) => id);
  const unknown = only.find((id) => !ids.includes(id));
  if (unknown !== undefined) throw new Error(`No workload "${unknown}": use ${ids.join(", ")}`);
  const chosen = ({ id }) => only.length === 0 || only.includes(id);
  const workloads = WORKLOADS.filter(chosen);
  generate(workloads);
  const results = workloads.map((workload) => {
    const ratios = compare(workload, writePeers(workload));
    return { title: workload.title, ratios, row: verdict(workload, ratios) };
  });
  const rows = results.map(({ row }) => row);
  rows.push(...workloads.map(collectingAgainstPlain));
  if (chosen(MAPPER)) rows.push(mapperAgainstTags());
  rows.push(...LOOSE.filter(chosen).map(looseAgainstHand));
  if (only.length > 0) return rows;
  fs.writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chartOf(results));
  return [...rows, ...scale()];
}
