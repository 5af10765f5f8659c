// Usage: node --expose-gc lint-process.mjs EDITED UNRELATED KEYSTROKES
// Lints the project in the working directory as an editor does, and prints the CPU seconds of each kind of lint.
// The rule is called without a linter, whose own parsing would count too.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { median } from "./measure.mjs";

const [edited = "", unrelated = "", keystrokes = "0"] = process.argv.slice(2);
const { default: plugin } = await import(new URL("../../dist/esm/src/eslint.js", import.meta.url).href);

/** @type {(name: string, typed?: string) => number} */
const lint = (name, typed = "") => {
  const filename = path.resolve(name);
  const sourceCode = { text: fs.readFileSync(filename, "utf8") + typed };
  const report = (/** @type {{ message: string }} */ { message }) => {
    throw new Error(`${name}: ${message}`);
  };
  const context = { cwd: process.cwd(), filename, physicalFilename: filename, options: [], sourceCode, report };
  const before = process.cpuUsage();
  plugin.rules.check.create(context).Program();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
};

const first = lint(edited);
// The collector and the optimizer go on with the first lint's work on other threads.
await sleep(1000);
const second = lint(edited, "// 0");
const later = median(Array.from({ length: 9 }, (_, index) => lint(edited, `// ${index + 1}`)));
const all = fs.readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
const rest = all.reduce((sum, name) => sum + lint(path.join("src", name)), 0);
const other = median(Array.from({ length: 9 }, (_, index) => lint(unrelated, `// ${index}`)));

// Another thread's heap cannot be measured, so here the worker's code runs in this one.
const { lintFile } = await import(new URL("../../dist/esm/src/hosts/lint/lint-file.js", import.meta.url).href);
/** @type {(from: number, to: number) => Promise<number>} */
const heapAfter = async (from, to) => {
  const [file, text] = [path.resolve(edited), fs.readFileSync(edited, "utf8")];
  for (let index = from; index < to; index++) await lintFile({ file, text: `${text}// ${index}`, root: process.cwd() });
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
};
const count = Number(keystrokes);
const [early, late] = [await heapAfter(0, count / 4), await heapAfter(count / 4, count)];
console.log(JSON.stringify({ first, second, later, rest, other, early, late }));
