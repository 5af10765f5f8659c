// Usage: node --expose-gc --min-semi-space-size=256 --max-semi-space-size=256 scale.mjs PROGRAM LINES
// Converts one long order. The young generation holds all that this allocates, so garbage shows as well.
import { pathToFileURL } from "node:url";
import { median } from "./median.mjs";
import { sampleOf, WORKLOADS } from "./workloads.mjs";

const [convert] = (await import(pathToFileURL(process.argv[2]).href)).default;
const length = Number(process.argv[3]);
const order = sampleOf(WORKLOADS.find(({ id }) => id === "order").models[0]);
const input = { ...order, lines: Array.from({ length }, (_, at) => ({ ...order.lines[at % 20] })) };

/** @type {() => number} */
const heap = () => process.memoryUsage().heapUsed;

/** @type {() => { nanoseconds: number, allocated: number, retained: number }} */
const once = () => {
  globalThis.gc();
  const before = heap();
  const start = performance.now();
  const result = convert(input);
  const elapsed = performance.now() - start;
  const allocated = heap() - before;
  globalThis.gc();
  const retained = heap() - before;
  return { nanoseconds: (elapsed * 1e6) / result.lines.length, allocated, retained };
};

for (let round = 0; round < 5000; round++) convert(order);
const runs = Array.from({ length: 5 }, once);
console.log(
  JSON.stringify(Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]))),
);
