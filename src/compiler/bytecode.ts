// Compiling the compiler's 12 MB of JavaScript is a sixth of a short run, so the build saves V8's bytecode for it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";
import { PACKAGE_ROOT } from "../support/package-root.js";

const BYTECODE_DIRECTORY: string = join(PACKAGE_ROOT, "dist", "bytecode");
const COMPILER_FILE: RegExp = /[\\/](?:typescript|ts-morph-common)\.js$/;

interface CompilingModule extends Module {
  _compile(this: Module, source: string, file: string, ...rest: unknown[]): unknown;
}

/** The compiler's scripts, by the name that their bytecode has. */
const scripts: Map<string, Script> = new Map();

/** It is an ordinary `require`. Bytecode from another version of Node is refused by V8, which then reads the source. */
export function requireCompiler(): void {
  const prototype: CompilingModule = Module.prototype as CompilingModule;
  const { _compile: compile }: CompilingModule = prototype;
  prototype._compile = function (source: string, file: string, ...rest: unknown[]): unknown {
    return COMPILER_FILE.test(file) ? runScript(this, source, file) : compile.call(this, source, file, ...rest);
  };
  try {
    createRequire(import.meta.url)("@ts-morph/common");
  } finally {
    prototype._compile = compile;
  }
}

/** Saves the bytecode of every function of the compiler that has run in this process. */
export function saveBytecode(directory: string): void {
  mkdirSync(directory, { recursive: true });
  for (const [name, script] of scripts) writeFileSync(join(directory, name), script.createCachedData());
}

function runScript(module: Module, source: string, file: string): unknown {
  // V8 compares only the length of the source, and would crash on the bytecode of some other releases.
  const { version }: { version: string } = createRequire(file)("../package.json");
  const name: string = [basename(file, ".js"), version, process.versions.v8, process.arch].join("-");
  const script: Script = new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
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
