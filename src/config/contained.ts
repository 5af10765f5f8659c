// A typed config or a plug-in is code, and code can read what the cache does not see.
import { dirname } from "node:path";
import { bytesOf, diskObserver, entriesOfDirectory } from "../support/disk.js";
import { isInPackage } from "../support/paths.js";

/** The ways to the environment, the clock, the network and chance that need no import. */
const REACHES_OUT: RegExp =
  /\b(?:process|globalThis|global|fetch|performance|crypto|navigator|Intl|eval|random|Date\.now|toLocale\w*)\b|\b(?:Date|Function)\s*\(|\bnew\s+Date\b/;
const LOAD: RegExp = /\b(?:require|import|jitiImport)\s*\(\s*(?:["']([^"'\n]*)["']\s*\))?/g;
const OWN_MODULE: RegExp = /^datamapper(?:\/(?:plugin|converts|decorators))?$/;

/**
 * Makes a module that is run an input of the build. `code` is its JavaScript, where the imports of types are gone.
 * A run whose code may depend on more than the project's own files is never replayed.
 */
export function observeModule(file: string, code: string): void {
  bytesOf(file);
  const loaded: (string | undefined)[] = [...code.matchAll(LOAD)].map(([, specifier]) => specifier);
  const isFollowed = (specifier: string = ""): boolean =>
    OWN_MODULE.test(specifier) || (specifier.startsWith(".") && !isInPackage(file) && !isInPackage(specifier));
  if (REACHES_OUT.test(code) || !loaded.every(isFollowed)) diskObserver()?.lostTrack();
  // A new neighbour can change which file an import without an extension means.
  entriesOfDirectory(dirname(file));
}
