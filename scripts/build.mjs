// Builds dist/esm (everything), dist/cjs (what users load at run time), and what makes the command start quickly.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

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

/**
 * For `import x = require()`, tsc imports "module". Deno 2.4 knows Node's modules only by their prefix.
 * @type {(file: string) => void}
 */
const prefixNodeImport = (file) =>
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace('from "module"', 'from "node:module"'));

/**
 * Node takes longer to load the command's 300 modules one by one than a replayed run takes in all.
 * @type {(folder: string) => Promise<unknown>}
 */
const bundleCommand = (folder) =>
  build({
    input: path.join(folder, "main.js"),
    cwd: folder,
    platform: "node",
    external: (id) => !id.startsWith(".") && !path.isAbsolute(id),
    output: { dir: folder, chunkFileNames: "chunks/[name].js", comments: false },
  });

/**
 * The cache tells one build from another by this digest.
 * @type {(folders: string[]) => string}
 */
const digestOf = (folders) =>
  folders
    .flatMap((folder) => filesIn(folder).map((name) => path.join(folder, name)))
    .sort()
    .reduce((hash, file) => hash.update(fs.readFileSync(file)), createHash("sha1"))
    .digest("hex");

/**
 * Without the bytecode the compiler only loads more slowly, so a failure here does not fail the build.
 * @type {(staging: string) => unknown}
 */
const warmUp = (staging) =>
  spawnSync(process.execPath, [path.join(ROOT, "scripts/warm-up.mjs"), staging], { cwd: ROOT, stdio: "inherit" });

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
  if (esm) prefixNodeImport(path.join(staging, "esm/src/compiler/compiler.js"));
  if (esm) await bundleCommand(path.join(staging, "esm/src/cli"));
  fs.writeFileSync(path.join(staging, "build-id"), digestOf([staging, path.join(ROOT, "converts")]));
  if (esm) warmUp(staging);
  publish(staging, path.join(ROOT, "dist"));
  if (esm && cjs) fs.chmodSync(path.join(ROOT, "dist/esm/src/cli/main.js"), 0o755);
  else process.exitCode = 1;
} finally {
  fs.rmSync(staging, { recursive: true, force: true });
}
