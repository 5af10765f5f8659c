// Builds dist/esm (everything) and dist/cjs (what users load at run time).
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const TSC = path.join(path.dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

/** @type {(project: string, outDir: string) => boolean} */
const compile = (project, outDir) =>
  spawnSync(process.execPath, [TSC, "-p", project, "--outDir", outDir], { cwd: ROOT, stdio: "inherit" }).status === 0;

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());

/**
 * Moves changed files in and drops those whose source is gone, so that a running command never sees half a file.
 * @type {(staging: string, dist: string) => void}
 */
const publish = (staging, dist) => {
  const built = new Set(filesIn(staging));
  for (const name of built) {
    const [fresh, target] = [path.join(staging, name), path.join(dist, name)];
    if (fs.existsSync(target) && fs.readFileSync(target).equals(fs.readFileSync(fresh))) continue;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.renameSync(fresh, target);
  }
  for (const name of filesIn(dist)) if (!built.has(name)) fs.rmSync(path.join(dist, name), { force: true });
};

fs.mkdirSync(path.join(ROOT, ".tmp"), { recursive: true });
const staging = fs.mkdtempSync(path.join(ROOT, ".tmp/build-"));
try {
  const esm = compile("tsconfig.json", path.join(staging, "esm"));
  const cjs = compile("tsconfig.cjs.json", path.join(staging, "cjs"));
  fs.mkdirSync(path.join(staging, "cjs/src"), { recursive: true });
  fs.copyFileSync(path.join(ROOT, "scripts/index.cjs"), path.join(staging, "cjs/src/index.js"));
  const rootTypes = path.join(staging, "esm/src/index.d.ts");
  if (fs.existsSync(rootTypes)) fs.copyFileSync(rootTypes, path.join(staging, "cjs/src/index.d.ts"));
  fs.writeFileSync(path.join(staging, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
  publish(staging, path.join(ROOT, "dist"));
  if (esm && cjs) fs.chmodSync(path.join(ROOT, "dist/esm/src/cli/main.js"), 0o755);
  else process.exitCode = 1;
} finally {
  fs.rmSync(staging, { recursive: true, force: true });
}
