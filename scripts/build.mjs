// Builds dist/esm (everything), dist/cjs (what users load at run time), unless they are up to date.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const TSC = path.join(path.dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

const DIST = path.join(ROOT, "dist");
const INPUTS = [
  "src",
  "converts",
  "scripts/build.mjs",
  "scripts/index.cjs",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.cjs.json",
  "tsconfig.runtime.json",
];

/** @type {(project: string, outDir: string) => Promise<boolean>} */
const compile = async (project, outDir) => {
  const child = spawn(process.execPath, [TSC, "-p", project, "--outDir", outDir], { cwd: ROOT, stdio: "inherit" });
  return (await once(child, "exit"))[0] === 0;
};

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
 * Gives `require` the default export of an entry, whose declarations must import nothing. Node can require an ES module.
 * @type {(staging: string, name: string) => void}
 */
const wrapForRequire = (staging, name) => {
  const types = fs.readFileSync(path.join(staging, `esm/src/${name}.d.ts`), "utf8");
  const code = `"use strict";\nmodule.exports = require("../../esm/src/${name}.js").default;\n`;
  fs.writeFileSync(path.join(staging, `cjs/src/${name}.d.ts`), types.replace("export default", "export ="));
  fs.writeFileSync(path.join(staging, `cjs/src/${name}.js`), code);
};

/**
 * Node takes longer to load the command's 300 modules one by one than a replayed run takes in all.
 * @type {(folder: string) => Promise<unknown>}
 */
const bundleCommand = async (folder) =>
  (await import("rolldown")).build({
    input: path.join(folder, "main.js"),
    cwd: folder,
    platform: "node",
    external: (id) => !id.startsWith(".") && !path.isAbsolute(id),
    output: { dir: folder, chunkFileNames: "chunks/[name].js", comments: false },
  });

/** @type {(places: string[]) => string} */
const digestOf = (places) => {
  const hash = createHash("sha1");
  for (const place of places) {
    const names = fs.statSync(place).isFile() ? [""] : filesIn(place).filter((name) => name !== "build-id");
    for (const name of names.sort()) hash.update(`\0${name}\0`).update(fs.readFileSync(path.join(place, name)));
  }
  return hash.digest("hex");
};

// They are read before the compiler reads them, so an edit during the build is not taken for built.
const sources = digestOf(INPUTS.map((name) => path.join(ROOT, name)));
/** The cache tells one build from another by this id. @type {(built: string) => string} */
const buildIdOf = (built) => sources + digestOf([built]);

const lastId = path.join(DIST, "build-id");
if (fs.existsSync(lastId) && fs.readFileSync(lastId, "utf8") === buildIdOf(DIST)) process.exit(0);

fs.mkdirSync(path.join(ROOT, ".tmp"), { recursive: true });
const staging = fs.mkdtempSync(path.join(ROOT, ".tmp/build-"));
try {
  const [esm, cjs] = await Promise.all([
    compile("tsconfig.json", path.join(staging, "esm")),
    compile("tsconfig.cjs.json", path.join(staging, "cjs")),
  ]);
  fs.mkdirSync(path.join(staging, "cjs/src"), { recursive: true });
  fs.copyFileSync(path.join(ROOT, "scripts/index.cjs"), path.join(staging, "cjs/src/index.js"));
  const rootTypes = path.join(staging, "esm/src/index.d.ts");
  if (fs.existsSync(rootTypes)) fs.copyFileSync(rootTypes, path.join(staging, "cjs/src/index.d.ts"));
  fs.writeFileSync(path.join(staging, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
  if (esm) for (const name of ["eslint", "unplugin"]) wrapForRequire(staging, name);
  for (const name of esm ? ["compiler.js", "morph.js"] : [])
    prefixNodeImport(path.join(staging, "esm/src/compiler", name));
  if (esm) await bundleCommand(path.join(staging, "esm/src/cli"));
  // A build with errors gets no id, so the next one reports them again.
  if (esm && cjs) fs.writeFileSync(path.join(staging, "build-id"), buildIdOf(staging));
  publish(staging, DIST);
  if (esm && cjs) fs.chmodSync(path.join(DIST, "esm/src/cli/main.js"), 0o755);
  else process.exitCode = 1;
} finally {
  fs.rmSync(staging, { recursive: true, force: true });
}
