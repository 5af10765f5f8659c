// Usage: node time.mjs WORKLOAD PROGRAM
// Prints the median nanoseconds a conversion, and a digest of the outputs.
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { median } from "./median.mjs";
import { LOOSE, MAPPER, sampleOf, WORKLOADS } from "./workloads.mjs";

const {
  models,
  inputs: count,
  sample: ownSample,
} = [...WORKLOADS, MAPPER, ...LOOSE].find(({ id }) => id === process.argv[2]);
/** @type {((input: object) => object)[]} */
const programs = (await import(pathToFileURL(process.argv[3]).href)).default;
const inputs = Array.from({ length: count }, (_, at) => ownSample?.() ?? sampleOf(models[at % models.length]));
const converters = inputs.map((_, at) => programs[at % programs.length]);
/** The latest outputs stay reachable, so that the compiler cannot drop the work. @type {object[]} */
const kept = inputs.slice(0, 256);
let next = 0;

/** @type {() => void} */
const batch = () => {
  let at = next;
  for (let slot = 0; slot < kept.length; slot++) {
    kept[slot] = converters[at](inputs[at]);
    if (++at === count) at = 0;
  }
  next = at;
};

/** @type {(milliseconds: number) => number} */
const sample = (milliseconds) => {
  const start = performance.now();
  let done = 0;
  for (; performance.now() - start < milliseconds; done += kept.length) batch();
  return ((performance.now() - start) * 1e6) / done;
};

/** Tells types apart, but neither classes nor the order of keys. @type {(value: unknown) => unknown} */
const canonical = (value) => {
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  return Object.keys(value)
    .toSorted()
    .map((key) => [key, canonical(value[key])]);
};

// After a short warm-up, code that parses numbers still runs at half its final speed.
sample(1500);
const nanoseconds = median(Array.from({ length: 9 }, () => sample(10)));
const outputs = inputs.slice(0, 300).map((input, at) => canonical(converters[at](input)));
console.log(
  JSON.stringify({ nanoseconds, digest: createHash("sha256").update(JSON.stringify(outputs)).digest("hex") }),
);
