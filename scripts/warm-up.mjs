// Usage: node scripts/warm-up.mjs DIST
// Runs the generator on the example, and saves the bytecode of those functions of the compiler that it has used.
import path from "node:path";
import { pathToFileURL } from "node:url";

const dist = process.argv[2] ?? "dist";
/** @type {(module: string) => Promise<any>} */
const load = (module) => import(pathToFileURL(path.resolve(dist, "esm/src", module)).href);

const { runCli } = await load("cli/run.js");
const silent = { write: () => true };
await runCli(["-c", "config.example.yaml", "--explain"], { cwd: process.cwd(), stdout: silent, stderr: silent });
(await load("compiler/bytecode.js")).saveBytecode(path.join(dist, "bytecode"));
