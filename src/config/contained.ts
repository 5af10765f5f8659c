// A typed config or a plug-in is code, and code can read what the cache does not see.
import { dirname, join, resolve } from "node:path";
import { bytesOf, diskObserver, kindOfPath, realPathOf } from "../support/disk.js";
import { findUp, isInside, packageNameOf } from "../support/paths.js";
import { textOfFile } from "../support/text-file.js";

/** The ways to the environment, the clock, the network and chance that need no import. */
const REACHES_OUT: RegExp =
  /\b(?:process|globalThis|global|fetch|performance|crypto|navigator|Intl|eval|random|Date\.now|toLocale\w*|localeCompare)\b|\b(?:Date|Function)\s*\(|\bnew\s+Date\b|\bimport\.meta\.env\b|\brequire\b(?!\s*\()/;
/** A comment that has its lines to itself. With a placeholder, it might be part of a template. */
const PLAIN_COMMENT: RegExp = /^[ \t]*(?:\/\/(?!.*\$\{).*|\/\*(?:(?!\$\{|\*\/|`)[^])*\*\/)/gm;
/** A call whose argument is no literal matches too, without a specifier. */
const CALLED_LOAD: RegExp = /\b(?:require|import|jitiImport)\s*\(\s*(?:["']([^"'\n]*)["']\s*\))?/g;
const STATIC_IMPORT: RegExp = /\b(?:from|import)\s*["']([^"'\n]*)["']/g;
const OWN_MODULE: RegExp = /^datamapper(?:\/(?:plugin|converts|decorators))?$/;
const EXTENSIONS: readonly string[] = ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx", "json"];

/**
 * Makes a module that the loader has compiled an input of the build, with the files that it imports. The imports of types
 * are gone from the `compiled` code. A run whose code may depend on anything else is never replayed.
 */
export function observeModule(file: string, source: string, compiled: string): void {
  if (diskObserver() === undefined) return;
  bytesOf(file);
  observeCode(file, source, [...compiled.matchAll(CALLED_LOAD)], new Set([file]));
}

/** Notes what has led from a plug-in's name, as the user wrote it in the directory `base`, to its file. */
export function observeLookup(name: string, base: string, file: string): void {
  if (name.startsWith(".")) return void candidatesFor(resolve(base, name));
  const manifest: string | undefined = findUp(base, `node_modules/${packageNameOf(name)}/package.json`);
  if (manifest !== undefined && isInside(realPathOf(dirname(manifest)), file)) bytesOf(manifest);
  else diskObserver()?.lostTrack();
}

function observeCode(file: string, source: string, imports: readonly RegExpMatchArray[], seen: Set<string>): void {
  if (REACHES_OUT.test(source.replace(PLAIN_COMMENT, ""))) diskObserver()?.lostTrack();
  for (const [, specifier = ""] of imports) {
    if (OWN_MODULE.test(specifier)) continue;
    if (!specifier.startsWith(".")) return diskObserver()?.lostTrack();
    for (const imported of candidatesFor(resolve(dirname(realPathOf(file)), specifier))) {
      if (seen.has(imported)) continue;
      seen.add(imported);
      const text: string = textOfFile(imported) ?? "";
      // Node may load JavaScript by itself, while TypeScript always comes through the loader.
      if (!/\.[cm]?js$/.test(imported)) continue;
      const code: string = text.replace(PLAIN_COMMENT, "");
      observeCode(imported, text, [...code.matchAll(CALLED_LOAD), ...code.matchAll(STATIC_IMPORT)], seen);
    }
  }
}

/** Returns every file that an import of the path could mean. Asking for each lets the cache see a new one. */
function candidatesFor(path: string): string[] {
  const stems: string[] = [path, path.replace(/\.[cm]?jsx?$/, ""), join(path, "index")];
  if (kindOfPath(join(path, "package.json")) !== undefined) diskObserver()?.lostTrack();
  return [...new Set([path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`))])]
    .filter((candidate: string): boolean => kindOfPath(candidate) === "file")
    .map(realPathOf);
}
