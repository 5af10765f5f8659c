// Compiling the compiler's 13 MB of JavaScript is a quarter of a short run, so V8's work is kept for the next one.
import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";
import { removeAbandoned, temporaryPath } from "../write/temporary.js";

const COMPILER_FILE: RegExp = /[\\/](?:@ts-morph[\\/]common|ts-morph)[\\/]dist[\\/][\w-]+\.js$/;
const DIGEST_BYTES: number = 20;

/** Turns on Node's compile cache, or a stand-in on Node 20. It changes the process, so only the command calls it. */
export function cacheCompiledCode(): void {
  (Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  if (!process.versions.node.startsWith("20.") || process.env["NODE_DISABLE_COMPILE_CACHE"]) return;
  const { extensions }: NodeJS.Require = createRequire(import.meta.url);
  const load = extensions[".js"];
  extensions[".js"] = (module, file): unknown => (COMPILER_FILE.test(file) ? runCached : load)(module, file);
}

function runCached(module: NodeJS.Module, file: string): unknown {
  const source: Buffer = fs.readFileSync(file);
  // Latin-1 is the same for such a text, and several times faster to decode.
  const text: string = source.toString(isAscii(source) ? "latin1" : "utf8");
  const name: string = [basename(file, ".js"), source.length, process.version, process.arch].join("-");
  // V8 checks little more than the source's length, and crashes on code that is damaged or is from another source.
  const digestOf = (code: Buffer): Buffer => createHash("sha1").update(name).update(source).update(code).digest();
  const cachedData: Buffer | undefined = inPrivateDirectory((directory) => {
    const stored: Buffer = fs.readFileSync(join(directory, name));
    const code: Buffer = stored.subarray(DIGEST_BYTES);
    return digestOf(code).equals(stored.subarray(0, DIGEST_BYTES)) ? code : undefined;
  });
  const wrapped: string = `(function (exports, require, module, __filename, __dirname) {${text}\n})`;
  const script: Script = new Script(wrapped, { filename: file, cachedData });
  const save = (directory: string): void => {
    removeAbandoned(directory);
    const [temporary, code] = [temporaryPath(directory), script.createCachedData()];
    fs.writeFileSync(temporary, Buffer.concat([digestOf(code), code]), { mode: 0o600 });
    fs.renameSync(temporary, join(directory, name));
  };
  // By the end of the run, the code includes every function that the run has needed.
  if (cachedData === undefined || script.cachedDataRejected) process.once("exit", () => inPrivateDirectory(save));
  return script.runInThisContext()(module.exports, createRequire(file), module, file, dirname(file));
}

/** What is stored here gets run, so nobody else may have access. Any failure only means that the source is compiled. */
function inPrivateDirectory<T>(work: (directory: string) => T): T | undefined {
  try {
    // Windows has no such id, and gives each user a temporary directory of their own.
    const user: number | undefined = process.getuid?.();
    const directory: string = join(tmpdir(), `datamapper-compile-cache-${user ?? "user"}`);
    fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
    const stats: fs.Stats = fs.lstatSync(directory);
    const isPrivate: boolean = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isPrivate ? work(directory) : undefined;
  } catch {
    return undefined;
  }
}
