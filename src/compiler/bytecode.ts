// Compiling the compiler's 12 MB of JavaScript is a sixth of a short run, so the build saves V8's bytecode for it.
import { isAscii } from "node:buffer";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";
import { PACKAGE_ROOT } from "../support/package-root.js";

const BYTECODE_DIRECTORY: string = join(PACKAGE_ROOT, "dist", "bytecode");
const COMPILER_FILE: RegExp = /[\\/](?:typescript|ts-morph-common)\.js$/;

const WRAPPER: readonly [string, string] = ["(function (exports, require, module, __filename, __dirname) {", "\n})"];

/** The compiler's scripts, by the name that their bytecode has. */
const scripts: Map<string, Script> = new Map();

/** It is an ordinary `require`. Bytecode from another version of Node is refused by V8, which then reads the source. */
export function requireCompiler(): void {
  const require: NodeJS.Require = createRequire(import.meta.url);
  const { ".js": load }: NodeJS.RequireExtensions = require.extensions;
  require.extensions[".js"] = (module: NodeJS.Module, file: string): unknown =>
    COMPILER_FILE.test(file) ? runScript(module, file) : load(module, file);
  try {
    require("@ts-morph/common");
  } finally {
    require.extensions[".js"] = load;
  }
}

/** Saves the bytecode of every function of the compiler that has run in this process. */
export function saveBytecode(directory: string): void {
  mkdirSync(directory, { recursive: true });
  for (const [name, script] of scripts) writeFileSync(join(directory, name), script.createCachedData());
}

function runScript(module: NodeJS.Module, file: string): unknown {
  // V8 compares only the length of the source, and would crash on the bytecode of some other releases.
  const { version }: { version: string } = createRequire(file)("../package.json");
  const name: string = [basename(file, ".js"), version, process.versions.v8, process.arch].join("-");
  const bytes: Buffer = Buffer.concat([Buffer.from(WRAPPER[0]), readFileSync(file), Buffer.from(WRAPPER[1])]);
  // Latin-1 is the same for such a text, and several times faster to decode.
  const script: Script = new Script(bytes.toString(isAscii(bytes) ? "latin1" : "utf8"), {
    filename: file,
    cachedData: savedBytecode(name),
  });
  scripts.set(name, script);
  return script.runInThisContext()(module.exports, createRequire(file), module, file, dirname(file));
}

function savedBytecode(name: string): Buffer | undefined {
  try {
    return readFileSync(join(BYTECODE_DIRECTORY, name));
  } catch {
    return undefined;
  }
}
